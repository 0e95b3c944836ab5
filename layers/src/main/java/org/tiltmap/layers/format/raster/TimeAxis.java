package org.tiltmap.layers.format.raster;

/**
 * The times of a variable's bands, as the file states them under the CF conventions.
 *
 * @param units such as days since 2000-01-01
 * @param bounds the start and end of each step in turn, or none
 */
public record TimeAxis(double[] times, String units, String calendar, double[] bounds) {
    public static final TimeAxis NONE = new TimeAxis(new double[0], "", "", new double[0]);
}
