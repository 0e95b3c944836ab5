/** The built-in climate: a smooth global regression that needs no input data. Start at {@link BuiltinClimate}. */
package org.tiltmap.core.climate.builtin;
