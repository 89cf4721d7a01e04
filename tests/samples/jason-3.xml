<?xml version="1.0"?>
<omm id="CCSDS_OMM_VERS" version="3.0">
<body>
<segment>
 <metadata>
  <OBJECT_NAME>JASON-3</OBJECT_NAME>
  <OBJECT_ID>2016-002A</OBJECT_ID>
  <CENTER_NAME>EARTH</CENTER_NAME>
  <REF_FRAME>TEME</REF_FRAME>
  <TIME_SYSTEM>UTC</TIME_SYSTEM>
  <MEAN_ELEMENT_THEORY>SGP4</MEAN_ELEMENT_THEORY>
 </metadata>
 <data>
  <!-- <EPOCH>not this one</EPOCH> -->
  <meanElements>
   <EPOCH>2018-11-11T21:23:21.341472</EPOCH>
   <MEAN_MOTION units="rev/day">12.80930673</MEAN_MOTION>
   <ECCENTRICITY>0.0007193</ECCENTRICITY>
   <INCLINATION units="deg">66.0385</INCLINATION>
   <RA_OF_ASC_NODE units="deg">137.2415</RA_OF_ASC_NODE>
   <ARG_OF_PERICENTER units="deg">267.2531</ARG_OF_PERICENTER>
   <MEAN_ANOMALY units="deg">92.7661</MEAN_ANOMALY>
  </meanElements>
  <tleParameters>
   <EPHEMERIS_TYPE>0</EPHEMERIS_TYPE>
   <NORAD_CAT_ID>41240</NORAD_CAT_ID>
   <BSTAR units="1/ER">-3.0459e-05</BSTAR>
   <MEAN_MOTION_DOT>-6.8e-07</MEAN_MOTION_DOT>
  </tleParameters>
 </data>
</segment>
</body>
</omm>
