package org.tiltmap.desktop.explore;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.desktop.background.BackgroundQueue;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.export.ExportSelection;
import org.tiltmap.desktop.map.Geography;
import org.tiltmap.desktop.map.LayerStyle;
import org.tiltmap.desktop.map.MapView;
import org.tiltmap.desktop.map.Overlay;
import org.tiltmap.desktop.model.place.LocationProfiler;
import org.tiltmap.desktop.model.place.SiteSet;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.request.SitesFile;
import org.tiltmap.desktop.model.run.Hillshade;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.whatif.RankedRegion;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.desktop.model.whatif.WhatIfRanking;
import org.tiltmap.desktop.place.PickedPlace;
import org.tiltmap.desktop.place.PlacePanel;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;

/** An open run: it keeps the map, the sliders, the tables and the picked place in step. */
public final class RunPage extends BorderPane implements MapView.Listener {
    private final WhatIfPricing pricing;
    private final RunData atlas;
    private final LocationProfiler profiler;
    private final WhatIfRanking ranking;
    private final Dialogs dialogs;
    private final @Nullable SitesFile runSites;
    private final List<BackgroundQueue> lanes = new ArrayList<>();
    private final BackgroundQueue closing;
    private final BackgroundQueue theming;
    private final BackgroundQueue picking;
    private final BackgroundQueue rankingLane;
    private final BackgroundQueue sitePricing;
    private final BackgroundQueue siteReading;
    private final MapView map;
    private final LayerList layers;
    private final WhatIfPanel levers;
    private final TablePane tables;
    private final SummaryPanel summary;
    private final PlacePanel place;
    private final Readout readout;
    private final Panes panes;
    private final CheckBox relief = toggle("Relief");
    private final CheckBox borders = toggle("Borders");
    private final CheckBox names = toggle("Names");
    private final CheckBox dots = toggle("Sites");
    private Scenario scenario;
    private Layer layer;
    private LayerStyle theme;
    private @Nullable Geography geography;
    private @Nullable ShownSites sites;
    private int region = -1;
    private boolean closed;

    public RunPage(OpenRun run, MapView map, BackgroundWork work, Dialogs dialogs, Runnable findDem) {
        this.pricing = run.pricing();
        this.atlas = run.atlas();
        this.profiler = new LocationProfiler(atlas);
        this.ranking = new WhatIfRanking(pricing);
        this.dialogs = dialogs;
        this.runSites = run.sites().orElse(null);
        this.scenario = atlas.run().scenario();
        this.theme = run.first();
        this.layer = theme.sheet().layer();
        this.closing = work.lane(fault -> {});
        this.theming = lane(work, fault -> unshown("This layer cannot be shown", fault));
        this.rankingLane = lane(work, fault -> unpriced("The regions cannot be ranked", fault));
        this.sitePricing = lane(work, fault -> unpriced("The sites cannot be priced", fault));
        this.siteReading = lane(work, fault -> failed("The sites cannot be shown", fault));
        this.picking = lane(work, fault -> failed("This place cannot be shown", fault));
        this.readout = new Readout(lane(work, fault -> tell(Labels.fault(fault))));
        this.map = map;
        this.layers = new LayerList(pricing.layers(), this::chose);
        this.levers = new WhatIfPanel(pricing, this::repriced);
        this.summary = new SummaryPanel(atlas, findDem);
        this.place = new PlacePanel(
                scenario, lane(work, fault -> unpriced("This place cannot be priced", fault)), this::mark);
        this.tables = new TablePane(
                scenario,
                new FigureTable<>(
                        "regions",
                        RankedRegion::region,
                        row -> pickedRegion(row.region(), false),
                        row -> pickedRegion(row.region(), true)),
                new FigureTable<>(
                        "sites", SiteSet.Priced::row, row -> pickedSite(row.row()), row -> pickedSite(row.row())));
        this.panes = new Panes(layers, List.of(relief, borders, names, dots), levers, map, summary, place);
        arrange();
        layers.choose(layer);
        map.setListener(this);
        run.listeners().add(notice -> Platform.runLater(() -> summary.warn(notice)));
        atlas.notices().in(FieldWording.INSTANCE).forEach(summary::warn);
        if (RunRequest.hasOwnRegions(atlas.siting())) {
            tables.showRegions("");
            panes.showBelow(tables);
        }
        // The rest would take the processor from the first picture.
        work.afterDrawing(() -> load(work));
    }

    public RunData atlas() {
        return atlas;
    }

    public Scenario scenario() {
        return scenario;
    }

    public MapView map() {
        return map;
    }

    /** The run's own, too, while they are being read or if they cannot be. */
    public Optional<SitesFile> sitesFile() {
        return Optional.ofNullable(sites == null ? runSites : sites.file());
    }

    public ExportSelection subject() {
        // A shortcut leaves the focus in a field whose figure has not been taken yet.
        levers.commit();
        return new ExportSelection(
                pricing,
                scenario,
                layer,
                sites == null ? null : sites.set(),
                sitesFile().map(SitesFile::path).orElse(null),
                map.poster());
    }

    public void tell(String text) {
        readout.tell(text);
    }

    public void togglePin() {
        place.togglePin();
    }

    /** The sites on show stay if the file cannot be read. */
    public void addSites(SitesFile file) {
        readSites(file, true);
    }

    private void readSites(SitesFile file, boolean forward) {
        tell("Assessing the sites of " + file.path().getFileName() + "\u2026");
        siteReading.submitLong(stop -> ShownSites.read(atlas, file, stop), read -> {
            sites = read;
            read.notices().forEach(notice -> summary.note(notice, "note"));
            tell("");
            dots.setDisable(false);
            tables.showSites("");
            tables.sites.choose(-1);
            if (forward) {
                tables.bringForward(true);
            }
            panes.showBelow(tables);
            priceSites();
            mark();
        });
    }

    public void close() {
        closed = true;
        lanes.forEach(BackgroundQueue::cancel);
        map.stop();
        closing.submit(
                () -> {
                    pricing.close();
                    atlas.close();
                    return true;
                },
                done -> {});
    }

    @Override
    public void pointed(@Nullable Point2D cell) {
        readout.point(cell, theme.sheet(), geography);
    }

    @Override
    public void picked(Point2D cell, Overlay.@Nullable Dot site) {
        Geography known = geography;
        region = known == null ? -1 : known.regionAt(cell).orElse(-1);
        tables.regions.choose(region);
        tables.sites.choose(site == null ? -1 : site.row());
        tables.bringForward(site != null);
        mark();
        if (site != null) {
            pickedSite(site.row());
            return;
        }
        int column = (int) Math.floor(cell.getX());
        int row = (int) Math.floor(cell.getY());
        String name = known == null || region < 0
                ? PickedPlace.UNNAMED
                : "A place in " + known.areas().get(region).name();
        pick(() -> profiler.ofCell(column, row)
                .map(profile -> new PickedPlace(
                        name,
                        new Point2D.Double(column + 0.5, row + 0.5),
                        profile,
                        warning(new Point2D.Double(column, row)),
                        prices -> pricing.economics(prices, column, row))));
    }

    private void pickedSite(int row) {
        ShownSites shown = Objects.requireNonNull(sites);
        shown.dots().stream().filter(dot -> dot.row() == row).findFirst().ifPresent(dot -> {
            map.reveal(new Rectangle2D.Double(dot.cell().getX(), dot.cell().getY(), 0, 0));
            pick(() -> profiler.ofSite(shown.set(), row)
                    .map(profile -> new PickedPlace(
                            dot.name(),
                            dot.cell(),
                            profile,
                            warning(dot.cell()),
                            prices -> shown.set().economics(prices, row))));
        });
    }

    private @Nullable String warning(Point2D cell) {
        int column = (int) Math.floor(cell.getX());
        int row = (int) Math.floor(cell.getY());
        if (Float.isNaN(atlas.field(atlas.headline()).at(column, row))) {
            return "This site is off the map, so no exclusion is checked for it. Beyond the terrain file, nothing shades it.";
        }
        return pricing.isExcluded(column, row)
                ? "This land is not suitable: an exclusion or a limit of the run rules it out."
                : null;
    }

    private void pick(Supplier<Optional<PickedPlace>> spot) {
        panes.showPlace();
        tell("Working out this place\u2026");
        picking.submit(spot, found -> {
            tell("");
            place.show(found.orElse(null));
        });
    }

    private void pickedRegion(int index, boolean zoom) {
        region = index;
        mark();
        if (geography != null && !geography.areas().get(index).bounds().isEmpty()) {
            Rectangle2D bounds = geography.areas().get(index).bounds();
            if (zoom) {
                map.zoomTo(bounds);
            } else {
                map.reveal(bounds);
            }
        }
    }

    private void load(BackgroundWork work) {
        if (closed) {
            return;
        }
        lane(work, fault -> failed("The map cannot be placed on the earth", fault))
                .submit(() -> Geography.of(atlas), known -> {
                    geography = known;
                    map.setGrid(known.grid());
                    borders.setDisable(known.areas().isEmpty());
                    if (known.areas().isEmpty()) {
                        tables.regions.setPlaceholder(
                                Controls.line("The regions cannot be read. The summary says why.", "soft"));
                    }
                    mark();
                    rank();
                });
        lane(work, fault -> summary.warn(Labels.fault(fault))).submit(() -> Hillshade.of(atlas), hillshade -> {
            relief.setDisable(hillshade.isEmpty());
            hillshade.ifPresent(map::setHillshade);
            if (atlas.sources().dem().fault() != null) {
                summary.offerToFindTerrain();
            }
        });
        if (runSites != null && Files.exists(runSites.path())) {
            readSites(runSites, false);
        } else if (runSites != null) {
            summary.warn("The run's sites are no longer at " + runSites.path() + ".");
        }
    }

    private void chose(Layer next) {
        if (!next.equals(layer)) {
            layer = next;
            retheme();
        }
    }

    private void repriced(Scenario next, @Nullable WhatIfParameter lever) {
        scenario = next;
        // A slider that changed nothing in sight would seem broken.
        if (lever != null && !(pricing.follows(layer) && lever.moves(layer))) {
            layers.choose(Catalogue.named(lever == WhatIfParameter.CARBON ? "co2" : "npv"));
        } else if (layer.fromYields().isPresent() || layer.isSiting()) {
            retheme();
        }
        summary.assume(next);
        place.reprice(next);
        rank();
        priceSites();
    }

    private void retheme() {
        Layer wanted = layer;
        Scenario prices = scenario;
        theming.submit(() -> LayerStyle.of(pricing, wanted, prices), next -> {
            theme = next;
            map.setTheme(next);
        });
    }

    private void rank() {
        Scenario prices = scenario;
        if (geography == null || RunRequest.isRoundSites(atlas.siting())) {
            return;
        }
        if (geography.areas().isEmpty()) {
            rankingLane.submit(() -> Overview.of(pricing, prices), summary.answer::show);
            return;
        }
        if (ranking.needsEveryCell(prices)) {
            tables.showRegions(": ranking again\u2026");
            tables.regions.setOpacity(0.45);
            summary.answer.await();
        }
        rankingLane.submitLong(
                stop -> ranking.under(prices, stop).stream()
                        .sorted(Comparator.comparingInt(each -> each.standing().rank()))
                        .toList(),
                ranked -> {
                    if (prices.equals(scenario) || !ranking.needsEveryCell(scenario)) {
                        tables.showRegions(state(prices));
                        tables.regions.setOpacity(1);
                        tables.regions.setRows(ranked);
                        summary.answer.rank(ranked, prices, pricing.differs(prices));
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
                if (RunRequest.isRoundSites(atlas.siting())) {
                    summary.answer.rankSites(rows, prices, pricing.differs(prices));
                }
            });
        }
    }

    private String state(Scenario prices) {
        return pricing.differs(prices) ? ", what if" : "";
    }

    private void mark() {
        names.setDisable(borders.isDisabled() && dots.isDisabled());
        map.setMarks(new Overlay(
                geography == null ? List.of() : geography.areas(),
                borders.isSelected(),
                names.isSelected(),
                geography == null ? -1 : region,
                dots.isSelected() && sites != null ? sites.dots() : List.of(),
                place.pins()));
    }

    private void unshown(String title, Throwable fault) {
        layer = theme.sheet().layer();
        layers.choose(layer);
        unpriced(title, fault);
    }

    /** The sliders go back, so that nothing on show is at other prices than they say. */
    private void unpriced(String title, Throwable fault) {
        if (pricing.differs(scenario)) {
            levers.reset();
        }
        failed(title, fault);
    }

    private void failed(String title, Throwable fault) {
        tell("");
        dialogs.fault(title, fault);
    }

    private void arrange() {
        relief.setOnAction(event -> map.setShaded(relief.isSelected()));
        List.of(borders, names, dots).forEach(box -> box.setOnAction(event -> mark()));
        setCenter(panes);
        setBottom(readout);
    }

    private BackgroundQueue lane(BackgroundWork work, Consumer<Throwable> onFault) {
        BackgroundQueue lane = work.lane(onFault);
        lanes.add(lane);
        return lane;
    }

    private static CheckBox toggle(String name) {
        CheckBox box = Controls.named("show-" + name.toLowerCase(Locale.ROOT), new CheckBox(name));
        box.setSelected(true);
        box.setDisable(true);
        return box;
    }
}
