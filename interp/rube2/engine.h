#ifndef RUBE2_ENGINE_H
#define RUBE2_ENGINE_H

#include "core/machine.h"

extern const Engine RUBE2_ENGINE;

#endif
