#pragma once

#include "osculate/base/solar_body.hpp"
