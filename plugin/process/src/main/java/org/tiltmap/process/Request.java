package org.tiltmap.process;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.run.RunContext;

/** The inputs that all processes share, checked. */
record Request(List<Layer> layers, Scenario scenario, ClimateChoice climate, Notices notices, ProgressBridge progress) {
    /** Where a result keeps the run's notices, one to a line. */
    static final String NOTICES = "tiltmap.notices";

    static final Input<GridCoverage2D> DEM = Input.required(
            "dem",
            GridCoverage2D.class,
            "Terrain heights (m)",
            "A coverage of heights, in metres unless it or the scenario's terrain.z_unit says otherwise");

    private static final Input<String> LAYERS = Input.optional(
                    "layers",
                    String.class,
                    "Layers",
                    Catalogue.all().stream()
                            .map(layer -> layer.name() + " (" + layer.unit() + ")")
                            .collect(Collectors.joining(", ", "The word all, or comma-separated names from: ", "")))
            .byDefault(Catalogue.DEFAULTS);

    static List<Input<?>> inputs(Scenario base) {
        return Stream.<Input<?>>concat(
                        Stream.of(LAYERS, RequestScenario.TEXT, RequestClimate.name(), RequestClimate.COVERAGE),
                        RequestScenario.numbers(base))
                .toList();
    }

    static Request of(Map<String, Object> inputs, Scenario base, ProgressBridge progress) {
        Notices notices = new Notices(progress::warn);
        return new Request(
                Catalogue.select(LAYERS.in(inputs)),
                RequestScenario.of(inputs, base, notices),
                RequestClimate.of(inputs),
                notices,
                progress);
    }

    String noticeLines() {
        return HostSettings.withoutFolder(String.join("\n", notices.in(InputWording.INSTANCE)));
    }

    /** For work of one stage. */
    RunContext context() {
        return RunContext.of(progress.stage(0, 100), notices);
    }
}
