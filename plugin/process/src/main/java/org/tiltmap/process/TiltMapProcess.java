package org.tiltmap.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.coverage.grid.GridCoverageReader;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.run.MapPipeline;
import org.tiltmap.layers.run.RunContext;

/** solar:TiltMap, which is also a rendering transformation. */
final class TiltMapProcess extends SolarProcess implements RenderingProcess {
    private static final Input<ReferencedEnvelope> BBOX = Input.optional(
            "bbox",
            ReferencedEnvelope.class,
            "Area to map",
            "A box in any CRS. The terrain outside it still casts shade");

    /** A renderer passes its map and then its reader, on the thread that next runs the process. */
    private record Drawing(
            TiltMapProcess process,
            @Nullable Grid view,
            @Nullable DrawnLayer layer) {}

    private static final ThreadLocal<@Nullable Drawing> DRAWING = new ThreadLocal<>();

    TiltMapProcess() {
        super(
                "TiltMap",
                "Tilt map",
                "Best panel angles (degrees), yield (kWh/kWp/yr), avoided CO2 and net present value for every cell of a terrain model.",
                List.of(Request.DEM, BBOX),
                Input.required(
                        RESULT,
                        GridCoverage2D.class,
                        "Layers",
                        "One Float32 band for each layer, named after it, with nodata -9999"));
    }

    @Override
    public Query invertQuery(Map<String, Object> inputs, Query query, GridGeometry target) {
        return query;
    }

    @Override
    public @Nullable GridGeometry invertGridGeometry(
            Map<String, Object> inputs, Query query, @Nullable GridGeometry target) {
        DRAWING.remove();
        if (!(target instanceof GridGeometry2D map)) {
            return target;
        }
        return ProcessErrors.plain(() -> {
            Grid view = Grids.of(map);
            Grid wide = HorizonMargin.of(RequestScenario.of(inputs, base(), new Notices()))
                    .widened(view);
            DRAWING.set(new Drawing(this, view, null));
            return Grids.geometry(wide);
        });
    }

    @Override
    public GeneralParameterValue @Nullable [] customizeReadParams(
            Map<String, Object> inputs, GridCoverageReader reader, GeneralParameterValue @Nullable [] settings) {
        Grid view = takeDrawing()
                .filter(earlier -> earlier.layer() == null)
                .map(Drawing::view)
                .orElse(null);
        // A style that gives dem a value draws a layer that is not the DEM.
        if (inputs.get(Request.DEM.name()) == null && reader instanceof GridCoverage2DReader heights) {
            DRAWING.set(
                    new Drawing(this, view, new DrawnLayer(heights, settings == null ? List.of() : List.of(settings))));
        } else {
            DRAWING.set(new Drawing(this, view, null));
        }
        return settings;
    }

    @Override
    List<Object> compute(Map<String, Object> inputs, Request request) {
        Optional<Drawing> drawing = takeDrawing();
        if (MoneyKeys.variesByPlace(request.scenario())) {
            throw new BadInputException(
                    "The local keys name columns, and a map has none. Use solar:CompareRegions or solar:TiltSites.");
        }
        GridCoverage2D heights = Request.DEM.in(inputs);
        Optional<DrawnLayer> layer = drawing.map(Drawing::layer).filter(each -> each.overlaps(heights));
        if (layer.isEmpty()) {
            // A map that came with another layer's reader is left from a drawing that stopped early.
            Optional<Grid> shown = drawing.filter(each -> each.layer() == null).map(Drawing::view);
            return List.of(map(land(heights, BBOX.given(inputs), request), shown, request, false));
        }
        // A query for the value under a click passes no map: the few cells that were read for it are the view.
        Grid view = drawing.map(Drawing::view).orElseGet(() -> Grids.of(heights.getGridGeometry()));
        return List.of(layer.get()
                .under(view, request, land -> map(land, drawing.map(Drawing::view), request, true))
                .orElseGet(() -> new LayerBands(view, request).coverage()));
    }

    /** What the renderer has passed to this process on this thread, which holds for one call. */
    private Optional<Drawing> takeDrawing() {
        Drawing drawing = DRAWING.get();
        DRAWING.remove();
        return Optional.ofNullable(drawing).filter(each -> each.process().equals(this));
    }

    private static MappedLand land(GridCoverage2D heights, Optional<ReferencedEnvelope> box, Request request) {
        Dem dem = Dem.of(heights, request.scenario(), request.notices());
        if (box.isEmpty()) {
            return MappedLand.of(dem);
        }
        if (box.get().getCoordinateReferenceSystem() == null) {
            request.notices().add("The bbox has no CRS, so it is taken in that of " + dem.name() + ".");
        }
        Window window = Grids.under(Grids.of(box.get(), dem.grid().crs()), dem.grid());
        if (window.isEmpty()) {
            throw new BadInputException(
                    "The bbox lies outside " + dem.name() + ". Check its CRS and the order of its axes.");
        }
        HostSettings.checkCells(HorizonMargin.of(request.scenario()).around(window, dem.grid()), 1);
        return new MappedLand(dem.name(), dem.grid(), dem, window, null);
    }

    private static GridCoverage2D map(MappedLand land, Optional<Grid> view, Request request, boolean forView) {
        LayerBands bands = new LayerBands(land.grid().part(land.window()), request);
        RunContext context = request.context();
        return request.progress().run(() -> {
            MapPipeline.inMemory(
                    land, request.layers(), request.scenario(), request.climate(), context, forView, bands::add);
            return view.map(bands::inCrsOf).orElse(bands).coverage();
        });
    }
}
