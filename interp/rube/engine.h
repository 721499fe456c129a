#ifndef RUBE_ENGINE_H
#define RUBE_ENGINE_H

#include "core/machine.h"

extern const Engine RUBE1_ENGINE;

#endif
