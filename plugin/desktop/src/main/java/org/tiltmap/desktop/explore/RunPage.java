package org.tiltmap.desktop.explore;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.desktop.background.BackgroundQueue;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.export.ExportSelection;
import org.tiltmap.desktop.map.Geography;
import org.tiltmap.desktop.map.LayerStyle;
import org.tiltmap.desktop.map.MapView;
import org.tiltmap.desktop.map.Overlay;
import org.tiltmap.desktop.model.place.LocationProfile;
import org.tiltmap.desktop.model.place.LocationProfiler;
import org.tiltmap.desktop.model.place.SiteSet;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.request.SitesFile;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.desktop.model.whatif.WhatIfRanking;
import org.tiltmap.desktop.place.PickedPlace;
import org.tiltmap.desktop.place.PlacePanel;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;

/** An open map or plan: it keeps the map, the sliders, the tables and the picked place consistent. */
public final class RunPage extends OpenPage {
    private final LocationProfiler profiler;
    private final WhatIfRanking ranking;
    private final @Nullable SitesFile runSites;
    private final BackgroundQueue styling;
    private final BackgroundQueue picking;
    private final BackgroundQueue rankingQueue;
    private final BackgroundQueue sitePricing;
    private final BackgroundQueue siteReading;
    private final LayerList layers;
    private final WhatIfPanel sliders;
    private final TablePane tables;
    private final PlacePanel place;
    private final Panes panes;
    private final PlanView plants;
    private final CheckBox borders = toggle("Borders");
    private final CheckBox names = toggle("Names");
    private final CheckBox dots = toggle("Sites");
    private Scenario scenario;
    private Layer layer;
    private LayerStyle style;
    private @Nullable Geography geography;
    private @Nullable ShownSites sites;

    private int region = -1;

    RunPage(OpenRun run, MapView map, BackgroundWork work, Dialogs dialogs, Runnable findDem) {
        super(run, map, work, dialogs, findDem);
        this.profiler = new LocationProfiler(data);
        this.ranking = new WhatIfRanking(pricing);
        this.runSites = run.sites().orElse(null);
        this.scenario = data.run().scenario();
        this.style = run.first();
        this.layer = style.pricedLayer().layer();
        this.styling = queue(error -> layerFailed("This layer cannot be shown", error));
        this.rankingQueue = queue(error -> pricingFailed("The regions cannot be ranked", error));
        this.sitePricing = queue(error -> pricingFailed("The sites cannot be priced", error));
        this.siteReading = queue(error -> failed("The sites cannot be shown", error));
        this.picking = queue(error -> failed("This place cannot be shown", error));
        this.layers = new LayerList(pricing.layers(), this::selectLayer);
        this.sliders = new WhatIfPanel(pricing, this::repriced);
        BackgroundQueue placePricing = queue(error -> pricingFailed("This place cannot be priced", error));
        this.place = new PlacePanel(scenario, placePricing, this::updateOverlay);
        this.tables = new TablePane(scenario, this::pickedRegion, this::pickedSite, this::pickedPlant);
        this.plants = new PlanView(
                pricing,
                queue(error -> pricingFailed("The plan cannot be made", error)),
                tables,
                summary.headlinePanel);
        this.panes = new Panes(layers, List.of(relief, borders, names, dots), sliders, map, summary, place);
        List.of(borders, names, dots).forEach(box -> box.setOnAction(event -> updateOverlay()));
        setCenter(panes);
        layers.choose(layer);
        if (RunRequest.hasOwnRegions(data.siting())) {
            tables.showRegions("");
            panes.showBelow(tables);
        }
        if (plants.isPlan()) {
            tables.showPlants("");
            panes.showBelow(tables);
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The displayed sites' file, or else the run's own, even if that has not been read. */
    public Optional<SitesFile> sitesFile() {
        return Optional.ofNullable(sites == null ? runSites : sites.set().file());
    }

    public ExportSelection selection() {
        // A shortcut leaves the focus in a field whose value has not been applied yet.
        sliders.commit();
        Path file = sitesFile().map(SitesFile::path).orElse(null);
        return new ExportSelection(pricing, scenario, layer, sites == null ? null : sites.set(), file, map.mapImage());
    }

    public void togglePin() {
        place.togglePin();
    }

    /** The displayed sites stay if the file cannot be read. */
    public void addSites(SitesFile file) {
        readSites(file, true);
    }

    private void readSites(SitesFile file, boolean forward) {
        setStatus("Assessing the sites of " + file.path().getFileName() + "\u2026");
        siteReading.submitLong(stop -> ShownSites.read(data, file, forward, stop), read -> {
            sites = read;
            read.notices().forEach(summary::note);
            setStatus("");
            dots.setDisable(false);
            tables.showSites("");
            tables.sites.choose(-1);
            if (forward) {
                tables.bringForward(true);
            }
            panes.showBelow(tables);
            priceSites();
            updateOverlay();
        });
    }

    @Override
    public void pointed(@Nullable Point2D cell) {
        readout.point(cell, style.pricedLayer(), geography);
    }

    @Override
    public void picked(Point2D cell, Overlay.@Nullable Dot site) {
        region = geography == null ? -1 : geography.regionAt(cell);
        tables.regions.choose(region);
        tables.sites.choose(site == null ? -1 : site.row());
        if (plants.chooseAt(cell) && site == null) {
            tables.bringPlantsForward();
        } else {
            tables.bringForward(site != null);
        }
        updateOverlay();
        if (site != null) {
            pickedSite(site.row());
            return;
        }
        int column = (int) Math.floor(cell.getX());
        int row = (int) Math.floor(cell.getY());
        String name = geography == null || region < 0
                ? PickedPlace.UNNAMED
                : "A place in " + geography.areas().get(region).name();
        Point2D centre = new Point2D.Double(column + 0.5, row + 0.5);
        pick(name, centre, () -> profiler.ofCell(column, row), prices -> pricing.economics(prices, column, row));
    }

    private void pickedSite(int row) {
        ShownSites shown = Objects.requireNonNull(sites);
        shown.dots().stream().filter(dot -> dot.row() == row).findFirst().ifPresent(dot -> {
            map.reveal(new Rectangle2D.Double(dot.cell().getX(), dot.cell().getY(), 0, 0));
            SiteSet set = shown.set();
            pick(dot.name(), dot.cell(), () -> profiler.ofSite(set, row), prices -> set.economics(prices, row));
        });
    }

    private @Nullable String warning(Point2D cell) {
        int column = (int) Math.floor(cell.getX());
        int row = (int) Math.floor(cell.getY());
        if (Float.isNaN(data.values(data.firstLayer()).at(column, row))) {
            return "This site is off the map, so no exclusion is checked for it. Beyond the terrain file, nothing shades it.";
        }
        return pricing.isExcluded(column, row)
                ? "This land is not suitable: an exclusion or a limit of the run rules it out."
                : null;
    }

    private void pick(
            String name,
            Point2D cell,
            Supplier<Optional<LocationProfile>> profile,
            Function<Scenario, Economics> prices) {
        panes.showPlace();
        setStatus("Computing this place\u2026");
        picking.submit(
                () -> profile.get().map(own -> new PickedPlace(name, cell, own, warning(cell), prices)), found -> {
                    setStatus("");
                    place.show(found.orElse(null));
                });
    }

    private void pickedRegion(int index, boolean zoom) {
        region = index;
        updateOverlay();
        if (geography != null && !geography.areas().get(index).bounds().isEmpty()) {
            Rectangle2D bounds = geography.areas().get(index).bounds();
            if (zoom) {
                map.zoomTo(bounds);
            } else {
                map.reveal(bounds);
            }
        }
    }

    private void pickedPlant(int rank, boolean zoom) {
        plants.bounds(rank).ifPresent(zoom ? map::zoomTo : map::reveal);
    }

    @Override
    void load() {
        queue(error -> failed("The map cannot be placed on the earth", error))
                .submit(() -> Geography.of(data), known -> {
                    geography = known;
                    map.setGrid(known.grid());
                    borders.setDisable(known.areas().isEmpty());
                    if (known.areas().isEmpty()) {
                        tables.regions.setPlaceholder(
                                Controls.line("The regions cannot be read. The summary says why.", "soft"));
                    }
                    updateOverlay();
                    rank();
                });
        if (runSites != null && Files.exists(runSites.path())) {
            readSites(runSites, false);
        } else if (runSites != null) {
            summary.warn("The run's sites are no longer at " + runSites.path() + ".");
        }
    }

    private void selectLayer(Layer next) {
        if (!next.equals(layer)) {
            layer = next;
            restyle();
        }
    }

    private void repriced(Scenario next, @Nullable WhatIfParameter parameter) {
        scenario = next;
        // A slider that changed nothing visible would seem broken.
        if (parameter != null && !(pricing.canRecompute(layer) && parameter.affects(layer))) {
            layers.choose(Catalogue.named(parameter == WhatIfParameter.CARBON ? "co2" : "npv"));
        } else if (layer.fromYields().isPresent() || layer.isSiting()) {
            restyle();
        }
        summary.showPlaceholders(next);
        place.reprice(next);
        rank();
        priceSites();
    }

    private void restyle() {
        Layer wanted = layer;
        Scenario prices = scenario;
        styling.submit(() -> LayerStyle.of(pricing, wanted, prices), next -> {
            style = next;
            map.setLayerStyle(next);
        });
    }

    private void rank() {
        Scenario prices = scenario;
        plants.show(prices, this::updateOverlay);
        if (geography == null
                || RunRequest.isAroundSites(data.siting())
                || (plants.isPlan() && geography.areas().isEmpty())) {
            return;
        }
        if (geography.areas().isEmpty()) {
            rankingQueue.submit(() -> Overview.of(pricing, prices), summary.headlinePanel::show);
            return;
        }
        if (ranking.needsEveryCell(prices)) {
            tables.showRegions(": ranking again\u2026");
            tables.regions.setOpacity(0.45);
            summary.headlinePanel.setOpacity(0.45);
        }
        rankingQueue.submitLong(
                stop -> ranking.under(prices, stop).stream()
                        .sorted(Comparator.comparingInt(each -> each.standing().rank()))
                        .toList(),
                ranked -> {
                    if (prices.equals(scenario) || !ranking.needsEveryCell(scenario)) {
                        tables.showRegions(state(prices));
                        tables.regions.setOpacity(1);
                        summary.headlinePanel.setOpacity(1);
                        tables.regions.setRows(ranked);
                        if (!plants.isPlan()) {
                            summary.headlinePanel.rank(ranked, prices, pricing.differs(prices));
                        }
                    }
                });
    }

    private void priceSites() {
        ShownSites shown = sites;
        Scenario prices = scenario;
        if (shown != null) {
            sitePricing.submit(() -> shown.set().under(prices), rows -> {
                tables.showSites(state(prices));
                tables.sites.setRows(rows);
                if (RunRequest.isAroundSites(data.siting()) && !plants.isPlan()) {
                    summary.headlinePanel.rankSites(rows, prices, pricing.differs(prices));
                }
            });
        }
    }

    private String state(Scenario prices) {
        return pricing.differs(prices) ? ", what if" : "";
    }

    private void updateOverlay() {
        names.setDisable(borders.isDisabled() && dots.isDisabled());
        List<Geography.Area> areas = geography == null ? List.of() : geography.areas();
        int highlighted = geography == null ? -1 : region;
        List<Overlay.Dot> shown = dots.isSelected() && sites != null ? sites.dots() : List.of();
        map.setOverlay(new Overlay(
                areas,
                borders.isSelected(),
                names.isSelected(),
                highlighted,
                shown,
                place.pins(),
                plants.shapes(),
                List.of()));
    }

    private void layerFailed(String title, Throwable error) {
        layer = style.pricedLayer().layer();
        layers.choose(layer);
        pricingFailed(title, error);
    }

    /** Resets the sliders, so that they match the prices of the displayed values. */
    private void pricingFailed(String title, Throwable error) {
        if (pricing.differs(scenario)) {
            sliders.reset();
        }
        failed(title, error);
    }
}
