/** Fits the worldwide regression for the best tilt. Start at {@link FitTiltRegression#main}. */
package org.tiltmap.fitting.tilt;
