package org.tiltmap.core.scenario;

import static org.tiltmap.core.scenario.KeyGroup.CLIMATE_FILES;
import static org.tiltmap.core.scenario.KeyGroup.DEM_FILES;
import static org.tiltmap.core.scenario.KeyGroup.METHODS;
import static org.tiltmap.core.scenario.KeyGroup.PANELS;
import static org.tiltmap.core.scenario.KeyGroup.SKY;
import static org.tiltmap.core.scenario.KeyGroup.TERRAIN;

import java.util.Locale;
import java.util.Optional;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateAssumptions.IrradiationUnit;
import org.tiltmap.core.climate.ClimateAssumptions.Timestamp;
import org.tiltmap.core.irradiance.DiffuseFraction;
import org.tiltmap.core.irradiance.Hottel;
import org.tiltmap.core.irradiance.MeanDayModel;
import org.tiltmap.core.irradiance.SkyModel;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.pv.array.ArrayDesign;
import org.tiltmap.core.pv.array.Facing;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.array.SnowModel;
import org.tiltmap.core.terrain.HeightUnit;

/** The scenario keys that decide the energy, in the order in which they are printed. */
public final class YieldKeys {
    static final KeyList KEYS = new KeyList();

    public static final Key<PlaneQuantity> OBJECTIVE = KEYS.key(
                    METHODS, "objective", "quantity that the best angle maximises")
            .choice(PlaneQuantity.ENERGY);
    public static final Key<Algorithm> OPTIMIZER = KEYS.key(
                    METHODS, "optimizer", "optimiser for a site's best angles; maps always use the exact search")
            .choice(Algorithm.BRENT);
    public static final Key<Integer> SEED =
            KEYS.key(METHODS, "seed", "random seed of the optimisers").whole(1, 0, Integer.MAX_VALUE);

    public static final Key<Optional<String>> REGRESSION = KEYS.key(
                    METHODS, "regression.model", "the equation behind tilt_reg, as saved by regress; none is world")
            .file("a file, world, algeria");

    public static final Key<SkyModel> SKY_MODEL =
            KEYS.key(SKY, "sky.model", "sky diffuse (transposition) model").choice(SkyModel.PEREZ);
    public static final Key<Double> ALBEDO = KEYS.key(
                    SKY, "sky.albedo", "ground albedo: the share of irradiance that the ground reflects")
            .number(0.2, 0, 1, "");
    public static final Key<Optional<String>> ALBEDO_FROM = KEYS.key(
                    SKY, "sky.albedo_from", "monthly albedo in place of sky.albedo")
            .file("weather (the weather file's own), or a file (a grid of one band or twelve)");
    public static final Key<DiffuseFraction> DIFFUSE = KEYS.key(
                    SKY, "sky.diffuse", "diffuse fraction model where the climate gives only GHI")
            .choice(DiffuseFraction.ERBS);
    public static final Key<MeanDayModel> MEAN_DAY = KEYS.key(
                    SKY,
                    "sky.monthly",
                    "model that derives hours from monthly means; the textbook models are isotropic")
            .choice(MeanDayModel.CLASSES);
    public static final Key<Hottel.Type> HOTTEL = KEYS.key(
                    SKY, "sky.hottel", "climate type of Hottel's clear-sky model, or the rule that selects it")
            .choice(Hottel.Type.LATITUDE);
    public static final Key<Double> WIND = KEYS.key(SKY, "climate.wind", "wind speed where the climate gives none")
            .number(ClimateAssumptions.DEFAULT.windMs(), 0, 30, "m/s");
    public static final Key<Double> LAPSE_RATE = KEYS.key(
                    SKY, "climate.lapse_rate", "fall of air temperature with altitude")
            .number(ClimateAssumptions.DEFAULT.lapseCPerKm(), 0, 10, "C/km");
    public static final Key<Optional<IrradiationUnit>> CLIMATE_UNIT = KEYS.key(
                    CLIMATE_FILES, "climate.unit", "unit of irradiation rasters, overriding their metadata")
            .optionalChoice(IrradiationUnit.values());
    public static final Key<Optional<String>> CLIMATE_CRS = KEYS.key(
                    CLIMATE_FILES, "climate.crs", "CRS of a table of stations, overriding the file")
            .nameOf("EPSG:code or WKT");
    public static final Key<Optional<String>> CLIMATE_LAYER = KEYS.key(
                    CLIMATE_FILES, "climate.layer", "layer or sheet that holds the stations")
            .nameOf("a name");
    public static final Key<Optional<Double>> UTC_OFFSET = KEYS.key(
                    CLIMATE_FILES, "climate.utc_offset", "UTC offset of a plain weather table")
            .optionalNumber(-12, 14, "h");
    public static final Key<Optional<Timestamp>> TIMESTAMP = KEYS.key(
                    CLIMATE_FILES,
                    "climate.timestamp",
                    "which instant of its step a plain weather table's timestamp marks")
            .optionalChoice(Timestamp.values());
    public static final Key<Double> GAMMA =
            KEYS.key(PANELS, "module.gamma", "temperature coefficient of power").number(-0.35, -1, 0, "%/C");
    public static final Key<Double> EVANS = KEYS.key(
                    PANELS,
                    "module.evans",
                    "share of efficiency lost when the irradiance falls to a tenth; Evans gives 0.12")
            .number(0, 0, 0.3, "");
    public static final Key<Double> LOW_IRRADIANCE = KEYS.key(
                    PANELS, "module.low_light", "efficiency lost in dim light, at 200 W/m2, as datasheets give it")
            .number(0, 0, 20, "%");
    public static final Key<Double> BIFACIALITY = KEYS.key(
                    PANELS,
                    "module.bifaciality",
                    "efficiency of the rear over that of the front; 0 is a one-sided module")
            .number(0, 0, 1, "");
    public static final Key<Optional<String>> MODULE_FILE = KEYS.key(
                    PANELS,
                    "module.file",
                    "a fitted module or a CEC library, in place of module.gamma, module.evans and module.low_light")
            .file("a file");
    public static final Key<Optional<String>> MODULE_NAME = KEYS.key(
                    PANELS, "module.name", "the module to take from a CEC library")
            .nameOf("a name");
    public static final Key<Double> U0 =
            KEYS.key(PANELS, "module.u0", "Faiman's constant heat loss factor").number(25, 10, 100, "W/m2/C");
    public static final Key<Double> U1 = KEYS.key(PANELS, "module.u1", "Faiman's wind-dependent heat loss factor")
            .number(6.84, 0, 30, "W/m2/C per m/s");
    public static final Key<Optional<Double>> WIND_COOLING = KEYS.key(
                    PANELS,
                    "module.wind_cooling",
                    "selects Saci et al.'s cell temperature in place of Faiman's; their module has 1.509")
            .optionalNumber(0, 5, "C per m/s");
    public static final Key<Double> IAM_COEFFICIENT = KEYS.key(
                    PANELS,
                    "module.reflection",
                    "angular loss coefficient of Martin and Ruiz's incidence angle modifier")
            .number(0.16, 0.08, 0.3, "");
    public static final Key<Double> LOSSES = KEYS.key(
                    PANELS,
                    "system.losses",
                    "system losses: soiling, wiring, downtime and the inverter at nominal efficiency; not shading")
            .number(14, 0, 99, "%");
    public static final Key<Optional<Double>> DC_AC = KEYS.key(
                    PANELS, "system.dc_ac", "DC rating over the inverter's AC rating, for its part load and clipping")
            .optionalNumber(0.5, 3, "");
    public static final Key<SnowModel> SNOW = KEYS.key(
                    PANELS,
                    "system.snow",
                    "snow on modules and ground, from a weather file's depth or estimated from monthly temperature")
            .choice(SnowModel.NONE);
    public static final Key<Optional<Double>> GCR = KEYS.key(
                    PANELS, "array.gcr", "ground cover ratio of fixed rows, and by default of single-axis rows")
            .optionalNumber(0, 1, "");
    public static final Key<Optional<Double>> GCR_1AX = KEYS.key(
                    PANELS, "array.gcr_1ax", "ground cover ratio of single-axis rows, if not array.gcr")
            .optionalNumber(0, 1, "");
    public static final Key<Optional<Double>> GCR_2AX = KEYS.key(
                    PANELS, "array.gcr_2ax", "ground cover ratio of dual-axis trackers, on a square grid")
            .optionalNumber(0, 0.4, "");
    public static final Key<ArrayDesign.RowGround> GROUND = KEYS.key(
                    PANELS, "array.ground", "whether rows and tracker axes are level or follow the DEM's slope")
            .choice(ArrayDesign.RowGround.LEVEL);
    public static final Key<Optional<Double>> TILT = KEYS.key(
                    PANELS, "array.tilt", "tilt of fixed modules, in place of the best")
            .optionalNumber(0, 90, "degrees");
    public static final Key<Facing> AZIMUTH = KEYS.key(PANELS, "array.azimuth", "azimuth of fixed modules")
            .of(
                    "meridian",
                    new Domain.Other("meridian, optimal, east-west, or 0 to 360 degrees clockwise from north"),
                    YieldKeys::facing);
    public static final Key<Double> MAX_ANGLE = KEYS.key(
                    PANELS, "tracker.max_angle", "rotation limit of the single-axis tracker, to each side")
            .number(60, 0, 90, "degrees");
    public static final Key<Integer> DIRECTIONS = KEYS.key(
                    TERRAIN, "terrain.directions", "number of azimuths at which the horizon is computed")
            .whole(32, 4, 360);
    public static final Key<Double> DISTANCE = KEYS.key(
                    TERRAIN, "terrain.distance", "search distance for the horizon; 0 turns shading off")
            .number(20_000, 0, 300_000, "m");
    public static final Key<Optional<HeightUnit>> Z_UNIT = KEYS.key(
                    DEM_FILES, "terrain.z_unit", "unit of the DEM's heights, overriding the file")
            .optionalChoice(HeightUnit.values());
    public static final Key<Optional<Double>> SEA = KEYS.key(
                    DEM_FILES, "terrain.sea", "ground at or below this height is water, and gets nodata")
            .optionalNumber(-500, 9000, "m");
    public static final Key<Optional<String>> TERRAIN_CRS = KEYS.key(
                    DEM_FILES, "terrain.crs", "CRS of the DEM, overriding the file")
            .nameOf("EPSG:code or WKT");

    private YieldKeys() {}

    private static Facing facing(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "meridian" -> new Facing.Meridian();
            case "optimal" -> new Facing.Optimal();
            case "east-west" -> new Facing.EastWest();
            default -> new Facing.Toward(Key.decimal(text, 0, 360) % 360);
        };
    }
}
