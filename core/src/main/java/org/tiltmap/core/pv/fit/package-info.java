/**
 * Fits single-diode, two-diode and fuzzy module models to I-V curves, power matrices or datasheets. Start at
 * {@link ModuleFit#of}.
 */
package org.tiltmap.core.pv.fit;
