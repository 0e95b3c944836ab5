package org.tiltmap.process;

import java.util.List;
import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.run.SitesPipeline;

/** solar:TiltSites. */
final class TiltSitesProcess extends SolarProcess {
    private static final Input<SimpleFeatureCollection> FEATURES = Input.required(
            "features",
            SimpleFeatureCollection.class,
            "Sites",
            "Points, perhaps with alt (m) and monthly climate attributes such as ghi_01 (kWh/m2/day)");
    private static final Input<GridCoverage2D> DEM = Request.DEM.optionalFor("terrain shading and missing altitudes");

    TiltSitesProcess() {
        super(
                "TiltSites",
                "Tilt sites",
                "Best panel angles (degrees), yield (kWh/kWp/yr), avoided CO2 and net present value for points.",
                List.of(FEATURES, DEM),
                Input.required(
                        RESULT,
                        SimpleFeatureCollection.class,
                        "Assessed sites",
                        "The same features, with an attribute for each layer"));
    }

    @Override
    List<Object> compute(Map<String, Object> inputs, Request request) {
        Notices notices = request.notices();
        HostFeatures given = HostFeatures.of(FEATURES.in(inputs), request.progress());
        Dem dem = DEM.given(inputs)
                .map(heights -> Dem.of(heights, request.scenario(), notices))
                .orElse(null);
        if (dem != null) {
            HostSettings.checkCells(
                    HorizonMargin.of(request.scenario())
                            .cellsAround(given.features().size(), dem.grid()),
                    "The DEM cells within the horizon distance of the sites");
        }
        List<Layer> layers = Catalogue.withBreakEven(request.layers());
        return request.progress().run(() -> {
            if (given.features().isEmpty()) {
                return List.of(given.with(SiteCalculator.columns(layers, request.scenario()), List.of(), request));
            }
            // With no folder, a path in a `weather` attribute is refused rather than opened.
            SiteTable sites = SiteTable.of(given.table(notices), null, TableOptions.DEFAULT, notices);
            SitesPipeline pipeline = new SitesPipeline(request.scenario(), request.climate(), dem, request.context());
            SiteCalculator.Result found = pipeline.layers(sites, layers);
            return List.of(given.with(found.columns(), found.rows(), request));
        });
    }
}
