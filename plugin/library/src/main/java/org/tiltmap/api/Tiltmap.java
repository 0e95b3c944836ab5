package org.tiltmap.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.run.MapPipeline;
import org.tiltmap.layers.run.RoofsPipeline;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.run.RunResult;
import org.tiltmap.layers.store.Caveat;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.web.OnlinePaths;

/**
 * The entry point: a set of assumptions, with which to compute sites and maps.
 *
 * <pre>{@code
 * SiteResult algiers = Tiltmap.defaults().with("finance.price", 0.05).site(36.75, 3.06);
 * double tiltDeg = algiers.tiltDeg();
 * }</pre>
 *
 * <p>An instance never changes, and any number of threads may share it. Each {@code with} method returns a new one.
 * Every method throws {@link InvalidInputException} for what the command line would refuse.
 */
public final class Tiltmap {
    private static final System.Logger LOG = System.getLogger(Tiltmap.class.getName());

    private final Setup setup;

    private Tiltmap(Setup setup) {
        this.setup = setup;
    }

    /** {@return the default scenario and layers, with the built-in climate and no terrain} */
    public static Tiltmap defaults() {
        Notices log = new Notices(notice -> LOG.log(System.Logger.Level.WARNING, notice.in(MethodWording.INSTANCE)));
        return new Tiltmap(new Setup(log::add));
    }

    /**
     * {@return these assumptions with one of them changed}
     *
     * @param key a scenario key, such as {@code sky.model}
     * @param value as a scenario file gives it
     */
    public Tiltmap with(String key, String value) {
        return changed(copy -> copy.scenario = setup.scenario.with(key, value));
    }

    /**
     * {@return these assumptions with one of them changed}
     *
     * @param key a scenario key, such as {@code finance.price}
     * @param value in the key's unit; rates are in per cent
     */
    public Tiltmap with(String key, double value) {
        return with(key, Text.number(value));
    }

    /**
     * {@return these assumptions, changed by those of a preset}
     *
     * @param name such as {@code ground}, a utility plant in rows
     */
    public Tiltmap withPreset(String name) {
        return changed(copy -> copy.scenario = Preset.named(name).appliedTo(setup.scenario));
    }

    /** {@return these assumptions, changed by those that a file sets}
     *
     * @param file a scenario, or the run.json of a map
     */
    public Tiltmap withScenario(Path file) {
        return changed(copy -> {
            Notices notices = new Notices();
            copy.scenario = ScenarioJson.read(file, setup.scenario, notices);
            copy.scenarioNotices.addAll(notices.messages());
        });
    }

    /**
     * {@return the same with another climate}
     *
     * @param source {@code builtin}, {@code clear-sky}, {@code nasa-power}, {@code pvgis} (for sites), or the path of a
     *     weather file, a table of stations, a raster or a folder of these
     */
    public Tiltmap withClimate(String source) {
        return changed(copy -> copy.climate = source);
    }

    /**
     * {@return the same on terrain, which gives altitudes, casts shadows and is the grid of a map}
     *
     * @param dem a GeoTIFF, ASCII grid, SRTM tile or NetCDF file, or a folder of adjoining tiles
     */
    public Tiltmap withDem(Path dem) {
        return changed(copy -> copy.dem = dem);
    }

    /**
     * {@return the same on terrain that is downloaded for the sites, or for a map's box or regions, and kept in a
     * cache}
     *
     * @param source {@code copernicus-30}, {@code copernicus-90}, or the address of a cloud-optimised GeoTIFF
     */
    public Tiltmap withOnlineDem(String source) {
        return changed(copy -> {
            copy.dem = OnlinePaths.of(source);
            if (!OnlinePaths.isOnline(copy.dem)) {
                throw new BadInputException(
                        source
                                + " is no online DEM. Give copernicus-30, copernicus-90 or an https address. A file of that name hides a keyword.");
            }
        });
    }

    /**
     * {@return the same with other layers to compute}
     *
     * @param names such as {@code tilt}, {@code yield_1ax} and {@code npv}, or {@code default} or {@code all}
     */
    public Tiltmap withLayers(String... names) {
        return changed(copy -> copy.layers = Catalogue.select(String.join(",", names)));
    }

    /**
     * {@return the same on another number of threads, which changes no value}
     *
     * @param threads 1 to 1024; the default is one for each core
     */
    public Tiltmap withThreads(int threads) {
        return changed(copy -> copy.workers = new Workers(threads));
    }

    /**
     * {@return the same with another listener for guesses and warnings}
     *
     * @param listener may be called on any thread; the default logs each one once through {@link System.Logger}
     */
    public Tiltmap withNotices(Consumer<String> listener) {
        return changed(copy -> copy.listener = listener);
    }

    /**
     * {@return the best angles, yield and financial results of one place}
     *
     * @param latitudeDeg north, on WGS 84
     * @param longitudeDeg east
     */
    public SiteResult site(double latitudeDeg, double longitudeDeg) {
        return sites(List.of(Location.of(latitudeDeg, longitudeDeg))).get(0);
    }

    /**
     * {@return a result for each place, in their order} The climate and the DEM are opened once for all.
     *
     * @param locations the places
     */
    public List<SiteResult> sites(List<Location> locations) {
        return locations.isEmpty() ? List.of() : InvalidInputException.guard(() -> SiteResult.of(locations, setup));
    }

    /**
     * Writes the folder that {@code tiltmap map} writes. An interrupted map resumes from its finished tiles.
     *
     * @param request where to write, and what to cover
     * @return the folder and its layers
     */
    public MapResult map(MapRequest request) {
        return InvalidInputException.guard(() -> {
            Notices notices = setup.notices();
            RunContext context = request.context(setup.workers, notices);
            RunResult result = MapPipeline.run(request.spec(setup), setup.scenario, request.target(), null, context);
            return new MapResult(request.target().path(), result.record().layers(), notices.in(MethodWording.INSTANCE));
        });
    }

    /**
     * Writes the folder that {@code tiltmap plan} writes. Keys that were not set take the values of the preset
     * {@code ground}. The keys {@code plan.target} and {@code grid.lines} give the target and the grid.
     *
     * @param request where to write, and what to cover
     * @return the plants, and which are chosen
     */
    public PlanResult plan(MapRequest request) {
        return InvalidInputException.guard(() -> {
            Notices notices = setup.notices();
            MapSpec spec = request.spec(setup);
            RunResult result = MapPipeline.run(
                    spec.with(spec.siting().forKind(RunKind.PLAN)),
                    setup.scenario.over(Preset.GROUND.scenario()),
                    request.target(),
                    null,
                    request.context(setup.workers, notices));
            return new PlanResult(
                    request.target().path(), Objects.requireNonNull(result.plan()), notices.in(MethodWording.INSTANCE));
        });
    }

    /**
     * Writes the folder that {@code tiltmap roofs} writes. Keys that were not set take the values of the preset
     * {@code roof}. The terrain of {@link #withDem} adds the shade of hills beyond the surface model.
     *
     * @param request where to write, and which roofs to assess
     * @return the town's totals, and each building's answer
     */
    public RoofsResult roofs(RoofsRequest request) {
        return InvalidInputException.guard(RoofsWording.INSTANCE, () -> {
            Notices notices = setup.notices(RoofsWording.INSTANCE);
            RoofsPipeline.Result result = RoofsPipeline.run(
                    request.spec(setup),
                    setup.scenario.over(Preset.ROOF.scenario()),
                    request.target(),
                    request.context(setup.workers, notices));
            return new RoofsResult(
                    request.target().path(),
                    result.cadastre(),
                    result.record().caveats().stream().map(Caveat::text).toList(),
                    notices.in(RoofsWording.INSTANCE));
        });
    }

    private Tiltmap changed(Consumer<Setup> change) {
        return InvalidInputException.guard(() -> {
            Setup copy = setup.copy();
            change.accept(copy);
            return new Tiltmap(copy);
        });
    }
}
