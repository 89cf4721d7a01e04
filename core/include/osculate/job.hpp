#pragma once

#include "osculate/base/job.hpp"
