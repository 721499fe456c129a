CFLAGS ?= -std=c17 -O2 -g -Wall -Wextra

rube: rube.c
