/** Fits the model that derives hourly irradiance from monthly means. Start at {@link FitDayShape#main}. */
package org.tiltmap.fitting.dayshape;
