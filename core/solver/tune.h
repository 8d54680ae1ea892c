#pragma once
#include <cstdio>
#include <cstdlib>
#define tune(name, fallback) ([] { static const double v = std::getenv("T_" name) ? std::atof(std::getenv("T_" name)) : (fallback); return v; }())
