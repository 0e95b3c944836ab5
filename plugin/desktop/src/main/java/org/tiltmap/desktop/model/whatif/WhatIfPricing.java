package org.tiltmap.desktop.model.whatif;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.PricedYields;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.simulation.grid.LayerRequirement;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.run.CellValues;
import org.tiltmap.desktop.model.run.Lazy;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.run.RunInputs;
import org.tiltmap.desktop.model.run.StoredRegions;
import org.tiltmap.desktop.model.run.TilePyramid;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.format.raster.Thinning;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.exclusion.Exclusion;
import org.tiltmap.layers.input.regions.Outline;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.run.SitingInputs;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;

/** Recomputes a run's financial and CO2 layers for other prices, from its stored yields and the layers' formulas. */
public final class WhatIfPricing implements AutoCloseable {
    private static final int MAX_CACHED_PRICES = 4;

    private final RunData data;
    private final Lazy<SitingInputs> sitingInputs = new Lazy<>(this::readSitingInputs);
    private final Map<Integer, List<Outline>> outlines = new ConcurrentHashMap<>();
    private final Map<List<String>, CellPrices> cachedPrices = new LinkedHashMap<>(16, 0.75f, true);
    private final TilePyramid.Budget budget = new TilePyramid.Budget(16);
    private boolean pricesChecked;

    public WhatIfPricing(RunData data) {
        this.data = data;
    }

    public RunData data() {
        return data;
    }

    /** Whether the run holds a yield to price. */
    public boolean isPossible() {
        return has(Mounting.FIXED);
    }

    public boolean differs(Scenario scenario) {
        return !changes(scenario).isEmpty();
    }

    /** The differences from the run's scenario, as key=value assignments. */
    public List<String> changes(Scenario scenario) {
        return WhatIfParameter.assignments(data.run().scenario(), scenario);
    }

    /** The stored layers and all that can be computed from the stored yields, in the catalogue's order. */
    public List<Layer> layers() {
        return Catalogue.all().stream()
                .filter(layer -> data.layers().contains(layer) || canRecompute(layer))
                .toList();
    }

    /** Whether a layer can be recomputed from the stored yields. */
    public boolean canRecompute(Layer layer) {
        return layer.fromYields().isPresent()
                && mountings(layer).stream().allMatch(this::has)
                && (!needsSlope(layer) || data.layers().contains(Catalogue.SLOPE));
    }

    /** Whether a layer depends on prices, but can only be shown as stored. */
    public boolean isStale(Layer layer) {
        return layer.equals(Catalogue.SCORE) || (layer.fromYields().isPresent() && !canRecompute(layer));
    }

    public PricedLayer pricedLayer(Layer layer, Scenario scenario) {
        if (!canRecompute(layer) || (data.layers().contains(layer) && !differs(scenario))) {
            return new PricedLayer(layer, data.values(layer), data.run().scenario(), true);
        }
        CellPrices cellPrices = cellPrices(scenario);
        CellValues priced = (step, window) -> price(layer, cellPrices, step, window);
        return new PricedLayer(layer, new TilePyramid(data.extent(), step -> true, priced, budget), scenario, false);
    }

    /** The prices that apply to a cell. */
    public Economics economics(Scenario scenario, int column, int row) {
        return cellPrices(scenario).on(1, new Window(column, row, 1, 1)).apply(0);
    }

    /** Whether an exclusion or a limit rules a cell out. */
    public boolean isExcluded(int column, int row) {
        return data.layers().contains(Catalogue.SUITABLE)
                && data.values(Catalogue.SUITABLE).at(column, row) == 0;
    }

    /** The run's regions and exclusions under a scenario. Throws if one of their files has changed. */
    public SitingInputs sitingInputs(Scenario scenario) {
        SitingInputs own = sitingInputs.get();
        return new SitingInputs(scenario, own.regions(), own.siting(), own.names(), own.exclusions());
    }

    @Override
    public synchronized void close() {
        cachedPrices.values().forEach(CellPrices::close);
    }

    synchronized CellPrices cellPrices(Scenario scenario) {
        if (!pricesChecked) {
            rejectIfChanged(InputFile.Role.ECONOMICS);
            pricesChecked = true;
        }
        CellPrices cellPrices =
                cachedPrices.computeIfAbsent(changes(scenario), unused -> new CellPrices(this, scenario));
        if (cachedPrices.size() > MAX_CACHED_PRICES) {
            // Not closed, since a picture may still be drawn from it.
            cachedPrices.remove(cachedPrices.keySet().iterator().next());
        }
        return cellPrices;
    }

    /** The regions whose columns may hold prices. The run's copy renames a column that clashes with a result. */
    @Nullable
    Regions pricedRegions() {
        Regions given = data.regions().map(StoredRegions::given).orElse(null);
        boolean renamed = given != null && given.table().names().stream().anyMatch(name -> name.matches(".*_in\\d*"));
        return renamed ? sitingInputs.get().regions() : given;
    }

    List<Outline> outlines(int step) {
        return outlines.computeIfAbsent(
                step,
                unused -> Outline.of(data.regions().orElseThrow().given().shapes(), Thinning.of(data.grid(), step)));
    }

    private float[] price(Layer layer, CellPrices cellPrices, int step, Window window) {
        ToDoubleFunction<Returns> formula = layer.fromYields().orElseThrow();
        float[][] kwh = Mounting.ALL.stream()
                .map(mounting -> mountings(layer).contains(mounting)
                        ? data.values(Catalogue.yieldOf(mounting)).read(step, window)
                        : window.nodataArray())
                .toArray(float[][]::new);
        // A comparison may cover less than the map that it read.
        float[] covered =
                data.run().origin().compared() != null && data.layers().contains(Catalogue.SUITABLE)
                        ? data.values(Catalogue.SUITABLE).read(step, window)
                        : kwh[0];
        float[] slopesDeg =
                needsSlope(layer) ? data.values(Catalogue.SLOPE).read(step, window) : new float[window.cells()];
        IntFunction<Economics> prices = cellPrices.on(step, window);
        float[] values = window.nodataArray();
        for (int cell = 0; cell < values.length; cell++) {
            if (!Float.isNaN(kwh[0][cell] + covered[cell])) {

                values[cell] =
                        (float) formula.applyAsDouble(PricedYields.at(kwh, cell, slopesDeg[cell], prices.apply(cell)));
            }
        }
        MapTiles.reducePrecision(values);
        return values;
    }

    private boolean needsSlope(Layer layer) {
        return layer.equals(Catalogue.BEST)
                && data.run().origin().dem() != null
                && data.run().scenario().get(SitingKeys.TRACKER_MAX_SLOPE).isPresent();
    }

    private boolean has(Mounting mounting) {
        return data.layers().contains(Catalogue.yieldOf(mounting));
    }

    private static List<Mounting> mountings(Layer layer) {
        return layer.needs().contains(LayerRequirement.TRACKERS) ? Mounting.ALL : List.of(Mounting.FIXED);
    }

    private SitingInputs readSitingInputs() {
        StoredRun run = data.run();
        List.of(InputFile.Role.EXCLUSION, InputFile.Role.LINES, InputFile.Role.ECONOMICS)
                .forEach(this::rejectIfChanged);
        SitingFiles siting = data.siting();
        if (run.inputs().stream().allMatch(input -> input.role() != InputFile.Role.REGIONS || input.isUnchanged())) {
            return SitingInputs.read(run.scenario(), siting, new Notices());
        }
        StoredRegions copy = data.regions().orElseThrow();
        Path file = run.folder().resolve(StoredRegions.FILE);
        SitingFiles ofCopy = new SitingFiles(
                file,
                siting.nameField(),
                TableOptions.DEFAULT,
                siting.exclusions(),
                siting.kind(),
                siting.toCrs(),
                null);
        List<Exclusion> exclusions =
                siting.exclusions().stream().map(Exclusion::parse).toList();
        return new SitingInputs(run.scenario(), copy.given(), ofCopy, copy.names(), exclusions);
    }

    private void rejectIfChanged(InputFile.Role role) {
        try {
            RunInputs.rejectIfChanged(data.run(), role);
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.message().then(" Other prices cannot be applied without it. Put it back, or make a new run."), e);
        }
    }
}
