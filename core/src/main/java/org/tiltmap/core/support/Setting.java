package org.tiltmap.core.support;

/** The options of a run that are not scenario keys, and the places where a user can look something up. */
public enum Setting implements Term {
    DEM,
    /** The DEM of a finished run, at its new place. */
    MOVED_DEM,
    /** A country or province, by name. */
    AREA,
    REGIONS,
    CELL_SIZE,
    BBOX,
    CLIMATE,
    LAYERS,
    EXCLUDE,
    /** The lines or substations to which plants connect. */
    GRID,
    NAME_FIELD,
    /** Of the table of sites or regions, like the next three. */
    CRS,
    TABLE_LAYER,
    ENCODING,
    SKIP_BAD_ROWS,
    OUT,
    OVERWRITE,
    /** The CRS in which vector files are written. */
    TO_CRS,
    /** The values between the classes or at the contours of an export, like the next. */
    BREAKS,
    INTERVAL,
    SITE,
    DAY,
    /** The kind of circuit that is fitted to a module. */
    MODEL,
    GAMMA,
    /** The efficiency that a module loses at 200 W/m2. */
    LOW_LIGHT,
    /** Of a module's measured curve, like the next. */
    IRRADIANCE,
    TEMPERATURE,
    /** Of a module in a library. */
    NAME,
    TARGET,
    PREDICTORS,
    /** Java's maximum heap size. */
    HEAP,
    KEY_LIST,
    LAYER_LIST,
    /** The action that fits a module model. */
    MODULE_FIT,
    /** The action that compares the land of a whole map. */
    COMPARISON,
    /** The action that assesses roofs. */
    ROOFS,
    /** Where the mapped share of each region is shown. */
    COVER_COLUMN
}
