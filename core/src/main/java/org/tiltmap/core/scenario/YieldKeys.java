package org.tiltmap.core.scenario;

import static org.tiltmap.core.scenario.KeyGroup.CLIMATE_FILES;
import static org.tiltmap.core.scenario.KeyGroup.DEM_FILES;
import static org.tiltmap.core.scenario.KeyGroup.METHODS;
import static org.tiltmap.core.scenario.KeyGroup.PANELS;
import static org.tiltmap.core.scenario.KeyGroup.SKY;
import static org.tiltmap.core.scenario.KeyGroup.TERRAIN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.irradiance.DiffuseShare;
import org.tiltmap.core.irradiance.Hottel;
import org.tiltmap.core.irradiance.MeanDayModel;
import org.tiltmap.core.irradiance.SkyModel;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.pv.array.Facing;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.terrain.HeightUnit;

/** The scenario keys that decide the energy, in the order in which they are printed. */
public final class YieldKeys {
    private static final List<Key<?>> ALL = new ArrayList<>();

    public static final Key<PlaneQuantity> OBJECTIVE =
            add(Key.choice(METHODS, "objective", PlaneQuantity.ENERGY, "quantity that the best angle maximises"));
    public static final Key<Algorithm> OPTIMIZER = add(Key.choice(
            METHODS,
            "optimizer",
            Algorithm.BRENT,
            "optimiser for a site's best angles; maps always use the exact search"));
    public static final Key<Integer> SEED =
            add(Key.whole(METHODS, "seed", 1, 0, Integer.MAX_VALUE, "random seed of the optimisers"));

    public static final Key<Optional<String>> REGRESSION = add(Key.file(
            METHODS,
            "regression.model",
            ", world, algeria",
            "the equation behind tilt_reg, as saved by regress; none is world"));

    public static final Key<SkyModel> SKY_MODEL =
            add(Key.choice(SKY, "sky.model", SkyModel.PEREZ, "sky diffuse (transposition) model"));
    public static final Key<Double> ALBEDO = add(Key.number(
            SKY, "sky.albedo", 0.2, 0, 1, "", "ground albedo: the share of irradiance that the ground reflects"));
    public static final Key<DiffuseShare> DIFFUSE = add(Key.choice(
            SKY, "sky.diffuse", DiffuseShare.ERBS, "diffuse fraction model where the climate gives only GHI"));
    public static final Key<MeanDayModel> MEAN_DAY = add(Key.choice(
            SKY,
            "sky.monthly",
            MeanDayModel.CLASSES,
            "model that derives hours from monthly means; the textbook models are isotropic"));
    public static final Key<Hottel.Type> HOTTEL = add(Key.choice(
            SKY,
            "sky.hottel",
            Hottel.Type.LATITUDE,
            "climate type of Hottel's clear-sky model, or the rule that selects it"));
    public static final Key<Double> WIND = add(Key.number(
            SKY,
            "climate.wind",
            ClimateAssumptions.DEFAULT.windMs(),
            0,
            30,
            "m/s",
            "wind speed where the climate gives none"));
    public static final Key<Double> LAPSE_RATE = add(Key.number(
            SKY,
            "climate.lapse_rate",
            ClimateAssumptions.DEFAULT.lapseCPerKm(),
            0,
            10,
            "C/km",
            "fall of air temperature with altitude"));
    public static final Key<Optional<ClimateAssumptions.IrradiationUnit>> CLIMATE_UNIT = add(Key.choice(
                    CLIMATE_FILES,
                    "climate.unit",
                    ClimateAssumptions.IrradiationUnit.KWH_M2_DAY,
                    "unit of irradiation rasters, overriding their metadata")
            .optional());
    public static final Key<Optional<String>> CLIMATE_CRS = add(Key.name(
            CLIMATE_FILES,
            "climate.crs",
            new Domain.Other("EPSG:code or WKT"),
            "CRS of a table of stations, overriding the file"));
    public static final Key<Optional<String>> CLIMATE_LAYER = add(Key.name(
            CLIMATE_FILES, "climate.layer", new Domain.Other("a name"), "layer or sheet that holds the stations"));
    public static final Key<Optional<Double>> UTC_OFFSET =
            add(Key.number(CLIMATE_FILES, "climate.utc_offset", 0, -12, 14, "h", "UTC offset of a plain weather table")
                    .optional());
    public static final Key<Optional<ClimateAssumptions.Timestamp>> TIMESTAMP = add(Key.choice(
                    CLIMATE_FILES,
                    "climate.timestamp",
                    ClimateAssumptions.Timestamp.END,
                    "which instant of its step a plain weather table's timestamp marks")
            .optional());
    public static final Key<Double> GAMMA =
            add(Key.number(PANELS, "module.gamma", -0.35, -1, 0, "%/C", "temperature coefficient of power"));
    public static final Key<Double> EVANS = add(Key.number(
            PANELS,
            "module.evans",
            0,
            0,
            0.3,
            "",
            "share of efficiency lost when the irradiance falls to a tenth; Evans gives 0.12"));
    public static final Key<Optional<String>> MODULE_FILE = add(Key.file(
            PANELS, "module.file", "", "a fitted module or a CEC library, in place of module.gamma and module.evans"));
    public static final Key<Optional<String>> MODULE_NAME =
            add(Key.name(PANELS, "module.name", new Domain.Other("a name"), "the module to take from a CEC library"));
    public static final Key<Double> U0 =
            add(Key.number(PANELS, "module.u0", 25, 10, 100, "W/m2/C", "Faiman's constant heat loss factor"));
    public static final Key<Double> U1 = add(
            Key.number(PANELS, "module.u1", 6.84, 0, 30, "W/m2/C per m/s", "Faiman's wind-dependent heat loss factor"));
    public static final Key<Double> IAM_COEFFICIENT = add(Key.number(
            PANELS,
            "module.reflection",
            0.16,
            0.08,
            0.3,
            "",
            "angular loss coefficient of Martin and Ruiz's incidence angle modifier"));
    public static final Key<Double> LOSSES = add(Key.number(
            PANELS,
            "system.losses",
            14,
            0,
            99,
            "%",
            "system losses: soiling, wiring, inverter and downtime; not shading"));
    public static final Key<Optional<Double>> GCR = add(Key.number(
                    PANELS,
                    "array.gcr",
                    0.4,
                    0,
                    1,
                    "",
                    "ground cover ratio of fixed and single-axis rows; none is free-standing")
            .optional());
    public static final Key<Facing> AZIMUTH = add(new Key<>(
            PANELS,
            "array.azimuth",
            "meridian",
            new Domain.Other("meridian, optimal, or 0 to 360 degrees clockwise from north"),
            "azimuth of fixed modules",
            YieldKeys::facing));
    public static final Key<Double> MAX_ANGLE = add(Key.number(
            PANELS,
            "tracker.max_angle",
            60,
            0,
            90,
            "degrees",
            "rotation limit of the single-axis tracker, to each side"));
    public static final Key<Integer> DIRECTIONS = add(Key.whole(
            TERRAIN, "terrain.directions", 32, 4, 360, "number of azimuths at which the horizon is computed"));
    public static final Key<Double> DISTANCE = add(Key.number(
            TERRAIN,
            "terrain.distance",
            20_000,
            0,
            300_000,
            "m",
            "search distance for the horizon; 0 turns shading off"));
    public static final Key<Optional<HeightUnit>> Z_UNIT =
            add(Key.choice(DEM_FILES, "terrain.z_unit", HeightUnit.M, "unit of the DEM's heights, overriding the file")
                    .optional());
    public static final Key<Optional<Double>> SEA = add(Key.number(
                    DEM_FILES,
                    "terrain.sea",
                    0,
                    -500,
                    9000,
                    "m",
                    "ground at or below this height is water, and gets nodata")
            .optional());
    public static final Key<Optional<String>> TERRAIN_CRS = add(Key.name(
            DEM_FILES, "terrain.crs", new Domain.Other("EPSG:code or WKT"), "CRS of the DEM, overriding the file"));

    private YieldKeys() {}

    static List<Key<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static <T> Key<T> add(Key<T> key) {
        ALL.add(key);
        return key;
    }

    private static Facing facing(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "meridian" -> new Facing.Meridian();
            case "optimal" -> new Facing.Optimal();
            default -> new Facing.Toward(Key.decimal(text, 0, 360) % 360);
        };
    }
}
