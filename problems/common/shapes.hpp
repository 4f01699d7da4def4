// The path that version 1.0 had. New code includes the header below.
#include "common/generating/shapes.hpp"
