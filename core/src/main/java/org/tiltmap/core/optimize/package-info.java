/**
 * General optimisers for bounded variables, with nothing specific to PV. Start at {@link Algorithm#maximise}.
 * {@link Brent} maximises one variable, and {@link LeastSquares} refines a fit.
 */
package org.tiltmap.core.optimize;
