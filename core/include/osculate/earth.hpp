#pragma once

#include "osculate/base/earth.hpp"
