#pragma once

#include "osculate/base/sun_and_moon.hpp"
