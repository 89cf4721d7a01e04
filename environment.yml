# The build toolchain. scripts/lib/toolchain.sh installs it outside the checkout.
channels:
  - conda-forge
dependencies:
  - emscripten=4.0.9
  - eigen=5
  - catch2=3
  - libboost-headers>=1.85
  - cmake
  - ninja
  - ccache
  - nodejs>=22.12
  - clang-tools=21
  - clang-format=21
  - compiler-rt=21
  - shellcheck
  - actionlint
