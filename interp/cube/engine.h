#ifndef CUBE_ENGINE_H
#define CUBE_ENGINE_H

#include "core/machine.h"

extern const Engine CUBE_ENGINE;

#endif
