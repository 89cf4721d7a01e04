import type { Method } from "../define.ts";

// "How this is computed", as far as `propagate` and `compare` share it.

const tex = String.raw;

export const motionSteps: Method["steps"] = [
  {
    text: "Cowell's method integrates the position directly. The perturbation p is the sum of the chosen forces.",
    equations: [tex`\ddot{\mathbf r} = -\frac{\mu}{r^3}\,\mathbf r + \mathbf p`],
  },
  {
    text: "Gravity is the gradient of a series of spherical harmonics, in axes that turn with the body. A third body at b pulls on the central body too, and only the difference acts.",
    equations: [
      tex`U = \frac{\mu}{r} \sum_{n \ge 2} \left(\frac{R}{r}\right)^n \sum_m \bar P_{nm}(\sin\varphi)\,(\bar C_{nm}\cos m\lambda + \bar S_{nm}\sin m\lambda)`,
      tex`\mathbf p_b = \mu_b \left(\frac{\mathbf b - \mathbf r}{|\mathbf b - \mathbf r|^3} - \frac{\mathbf b}{b^3}\right)`,
    ],
  },
  {
    text: "Drag opposes the velocity w through the air. Sunlight pushes away from the Sun, which lies at d from the satellite, in proportion to the share ℓ of its disc that can be seen.",
    equations: [
      tex`\mathbf p_\text{drag} = -\tfrac12 \rho\, C_D \frac{A}{m}\, w\,\mathbf w, \qquad \mathbf w = \mathbf v - \boldsymbol\omega_E \times \mathbf r`,
      tex`\mathbf p_\text{light} = -\ell\, P\, C_R \frac{A}{m} \left(\frac{\text{au}}{d}\right)^2 \frac{\mathbf d}{d}`,
    ],
  },
  {
    text: "Gauss's equations follow the elements instead, and are just as exact. Here the perturbation is (R, S, W): radial, along track and cross track. Also u = ω + ν, and h = √(μp) with p the semi-latus rectum.",
    equations: [
      tex`\dot a = \frac{2a^2}{h}\left(e\sin\nu\,R + \frac{p}{r}\,S\right), \qquad \dot e = \frac{p\sin\nu\,R + ((p + r)\cos\nu + re)\,S}{h}`,
      tex`\frac{di}{dt} = \frac{r\cos u}{h}\,W, \qquad \dot\Omega = \frac{r\sin u}{h\sin i}\,W`,
      tex`X = \frac{-p\cos\nu\,R + (p + r)\sin\nu\,S}{he}, \qquad \dot\omega = X - \dot\Omega\cos i, \qquad \dot\nu = \frac{h}{r^2} - X`,
    ],
  },
  {
    text: "With T along the velocity and N inward, three of them change.",
    equations: [
      tex`\dot a = \frac{2a^2 v}{\mu}\,T, \qquad \dot e = \frac{2(e + \cos\nu)\,T - \frac{r}{a}\sin\nu\,N}{v}`,
      tex`X = \frac{2\sin\nu\,T + \left(2e + \frac{r}{a}\cos\nu\right) N}{ev}`,
    ],
  },
  {
    text: "Both forms divide by e and by sin i. When either falls under 1e-5, or e passes 0.99, the run carries on in equinoctial elements, which have no such weakness. I is 1 for a prograde orbit and −1 for a retrograde one. On a path that runs almost straight up or down no elements serve, and those steps are taken by Cowell's method.",
    equations: [
      tex`(f, g) = e\,(\cos\varpi, \sin\varpi), \qquad (h, k) = \tan^I\frac{i}{2}\,(\cos\Omega, \sin\Omega), \qquad L = \varpi + \nu, \qquad \varpi = \omega + I\Omega`,
    ],
  },
  {
    text: "Each step is a Gauss-Legendre collocation on 16 nodes, as long as the tolerance allows. Its polynomial gives the samples and the events, so the output step changes neither. Steps end at burns, at the edges of the shadow and between the layers of the atmosphere.",
  },
];

export const motionCaveats: Method["caveats"] = [
  "The exponential and Harris-Priester atmospheres ignore solar activity, so real decay can be several times faster or slower.",
  "The satellite is a sphere of constant mass. Burns take no time, and thrust is a constant acceleration.",
  "Tides, relativity, the other planets and light from the Earth are left out. Only the central body casts a shadow.",
  "UT1 is taken as UTC and the pole does not wander, which can move a ground point by about 420 m.",
  "About other bodies the field is J2 alone, the surface is a sphere, and the pole stays where it was at the epoch.",
  "A TLE or an OMM is good to about a kilometre at its epoch, and gets worse by the day.",
];

export const motionReferences: Method["references"] = [
  "Montenbruck2000",
  "Vallado2013",
  "Battin1999",
  "Walker1985",
  "Pines1973",
  "Lemoine1998",
  "Hairer1993",
  "Vallado2006",
  "Archinal2011",
];
