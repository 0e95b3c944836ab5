package org.tiltmap.desktop.model.whatif;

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

/** A run's money and carbon under other prices, from its stored yields and by the catalogue's own formulas. */
public final class WhatIfPricing implements AutoCloseable {
    private static final int KEPT_MARKETS = 4;

    private final RunData atlas;
    private final Lazy<SitingInputs> brief = new Lazy<>(this::readBrief);
    private final Lazy<Boolean> pricesUnchanged = new Lazy<>(this::checkPrices);
    private final Map<Integer, List<Outline>> outlines = new ConcurrentHashMap<>();
    private final Map<List<String>, CellPrices> markets = new LinkedHashMap<>(16, 0.75f, true);
    private final TilePyramid.Budget budget = new TilePyramid.Budget(16);

    public WhatIfPricing(RunData atlas) {
        this.atlas = atlas;
    }

    public RunData atlas() {
        return atlas;
    }

    /** Whether the run holds a yield to price. */
    public boolean isPossible() {
        return has(Mounting.FIXED);
    }

    public boolean differs(Scenario scenario) {
        return !changes(scenario).isEmpty();
    }

    /** How a scenario departs from the run's, as --set takes it. */
    public List<String> changes(Scenario scenario) {
        return WhatIfParameter.assignments(atlas.run().scenario(), scenario);
    }

    /** The stored layers and all that follow from the stored yields, in the catalogue's order. */
    public List<Layer> layers() {
        return Catalogue.all().stream()
                .filter(layer -> atlas.layers().contains(layer) || follows(layer))
                .toList();
    }

    /** Whether a layer can be worked out afresh from the stored yields. */
    public boolean follows(Layer layer) {
        return layer.fromYields().isPresent() && mountings(layer).stream().allMatch(this::has);
    }

    /** Whether a layer depends on prices, and yet is shown as stored. */
    public boolean isStale(Layer layer) {
        return layer.equals(Catalogue.SCORE) || (layer.fromYields().isPresent() && !follows(layer));
    }

    public PricedLayer sheet(Layer layer, Scenario scenario) {
        if (!follows(layer) || (atlas.layers().contains(layer) && !differs(scenario))) {
            return new PricedLayer(layer, atlas.field(layer), atlas.run().scenario(), true);
        }
        CellPrices market = market(scenario);
        CellValues priced = (step, window) -> price(layer, market, step, window);
        return new PricedLayer(layer, new TilePyramid(atlas.extent(), step -> true, priced, budget), scenario, false);
    }

    /** The prices that hold on a cell. */
    public Economics economics(Scenario scenario, int column, int row) {
        return market(scenario).on(1, new Window(column, row, 1, 1)).apply(0);
    }

    /** Whether an exclusion or a limit rules a cell out. */
    public boolean isExcluded(int column, int row) {
        Layer suitable = Catalogue.SUITABLE;
        return atlas.layers().contains(suitable) && atlas.field(suitable).at(column, row) == 0;
    }

    /** The run's regions and exclusions under a scenario. Refused if a file of them has changed. */
    public SitingInputs brief(Scenario scenario) {
        SitingInputs own = brief.get();
        return new SitingInputs(scenario, own.regions(), own.siting(), own.names(), own.exclusions());
    }

    @Override
    public synchronized void close() {
        markets.values().forEach(CellPrices::close);
    }

    synchronized CellPrices market(Scenario scenario) {
        pricesUnchanged.get();
        CellPrices market = markets.computeIfAbsent(changes(scenario), unused -> new CellPrices(this, scenario));
        if (markets.size() > KEPT_MARKETS) {
            // Not closed, since a picture may still be drawn from it.
            markets.remove(markets.keySet().iterator().next());
        }
        return market;
    }

    /** The regions whose columns may hold prices. The run's copy renames a column that clashes with a result. */
    @Nullable
    Regions pricedRegions() {
        return atlas.regions()
                .map(stored -> {
                    boolean renamed =
                            stored.given().table().names().stream().anyMatch(name -> name.matches(".*_in\\d*"));
                    return renamed ? brief.get().regions() : stored.given();
                })
                .orElse(null);
    }

    List<Outline> outlines(int step) {
        return outlines.computeIfAbsent(
                step,
                unused -> Outline.of(atlas.regions().orElseThrow().given().shapes(), Thinning.of(atlas.grid(), step)));
    }

    private float[] price(Layer layer, CellPrices market, int step, Window window) {
        ToDoubleFunction<Returns> formula = layer.fromYields().orElseThrow();
        float[][] kwh = Mounting.ALL.stream()
                .map(mounting -> mountings(layer).contains(mounting)
                        ? atlas.field(Catalogue.yieldOf(mounting)).read(step, window)
                        : window.voids())
                .toArray(float[][]::new);
        // A comparison may cover less than the map that it read.
        float[] covered =
                atlas.run().origin().compared() != null && atlas.layers().contains(Catalogue.SUITABLE)
                        ? atlas.field(Catalogue.SUITABLE).read(step, window)
                        : kwh[0];
        IntFunction<Economics> prices = market.on(step, window);
        float[] values = window.voids();
        for (int cell = 0; cell < values.length; cell++) {
            if (!Float.isNaN(kwh[0][cell] + covered[cell])) {
                int at = cell;
                values[cell] = (float) formula.applyAsDouble(
                        new PricedYields(mounting -> kwh[mounting.ordinal()][at], prices.apply(cell)));
            }
        }
        MapTiles.trim(values);
        return values;
    }

    private boolean has(Mounting mounting) {
        return atlas.layers().contains(Catalogue.yieldOf(mounting));
    }

    private static List<Mounting> mountings(Layer layer) {
        return layer.needs().contains(LayerRequirement.TRACKERS) ? Mounting.ALL : List.of(Mounting.FIXED);
    }

    private boolean checkPrices() {
        refuseChanged(InputFile.Role.ECONOMICS);
        return true;
    }

    private SitingInputs readBrief() {
        StoredRun run = atlas.run();
        List.of(InputFile.Role.EXCLUSION, InputFile.Role.LINES, InputFile.Role.ECONOMICS)
                .forEach(this::refuseChanged);
        SitingFiles siting = atlas.siting();
        if (run.inputs().stream().allMatch(input -> input.role() != InputFile.Role.REGIONS || input.isUnchanged())) {
            return SitingInputs.read(run.scenario(), siting, new Notices());
        }
        StoredRegions copy = atlas.regions().orElseThrow();
        return new SitingInputs(
                run.scenario(),
                copy.given(),
                new SitingFiles(
                        run.folder().resolve(StoredRegions.FILE),
                        siting.nameField(),
                        TableOptions.DEFAULT,
                        siting.exclusions()),
                copy.names(),
                siting.exclusions().stream().map(Exclusion::parse).toList());
    }

    private void refuseChanged(InputFile.Role role) {
        try {
            RunInputs.refuseChanged(atlas.run(), role);
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.message().then(" Other prices cannot be worked out without it. Put it back, or make a new run."),
                    e);
        }
    }
}
