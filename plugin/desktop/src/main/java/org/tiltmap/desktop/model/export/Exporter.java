package org.tiltmap.desktop.model.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.place.SiteSet;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.run.StoredRegions;
import org.tiltmap.desktop.model.whatif.PricedLayer;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.export.ExportBand;
import org.tiltmap.layers.export.ExportSpec;
import org.tiltmap.layers.export.LayerExport;
import org.tiltmap.layers.export.RunCrs;
import org.tiltmap.layers.export.StyledTable;
import org.tiltmap.layers.export.VectorSidecars;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.format.raster.vrt.BlockVrt;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.ShapefileParts;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.run.SitingInputs;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.store.StoredLayers;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.layers.support.files.SameFile;
import org.tiltmap.layers.support.files.Staging;
import org.tiltmap.layers.support.files.TemporaryFolder;

/**
 * Writes a run's results elsewhere, as stored or under other prices. Other prices use the same comparison code as
 * `tiltmap compare`. A file is replaced only once the new one is complete, and never if it belongs to the run.
 *
 * @param scenario the run's own for the stored values
 * @param notices receives the changes that the file's format required
 */
public record Exporter(WhatIfPricing pricing, Scenario scenario, Progress progress, Notices notices) {

    /**
     * The files that writing to a path would replace. Rejects a wrong extension, and the run's own files and inputs.
     *
     * @param sites the file of the displayed sites, or null
     */
    public List<Path> replaced(ExportKind item, Path file, @Nullable Path sites) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        String extension = name.substring(dot + 1).toLowerCase(Locale.ROOT);
        if (dot < 1 || !item.extensions().contains(extension)) {
            throw new BadInputException("End the name with ." + String.join(" or .", item.extensions()) + ".");
        }
        Set<Path> written = new LinkedHashSet<>(List.of(file));
        if (extension.equals("shp")) {
            String stem = name.substring(0, dot + 1);
            written.add(file.resolveSibling(stem + "shp"));
            ShapefileParts.EXTENSIONS.forEach(part -> written.add(file.resolveSibling(stem + part)));
        }
        if (Tables.isVector(name)) {
            VectorSidecars.names(name).forEach(sidecar -> written.add(file.resolveSibling(sidecar)));
        }
        List<Path> existing = written.stream().filter(Files::exists).toList();
        List<Path> protectedFiles = new ArrayList<>(Stream.ofNullable(sites).toList());
        for (StoredRun run : List.of(data().run(), data().yieldRun())) {
            protectedFiles.addAll(run.files());
            run.inputs().forEach(input -> protectedFiles.add(input.path()));
        }
        for (Path path : existing) {
            if (protectedFiles.stream().anyMatch(own -> SameFile.test(own, path))) {
                throw new BadInputException(
                        path + " belongs to this run, which needs it. Choose another name or folder.");
            }
        }
        return existing;
    }

    /** @param toCrs here and below, an EPSG code or the word input; null for degrees */
    public void regions(Path file, @Nullable String toCrs) {
        fromComparison(
                StoredRegions.FILE,
                table -> write(
                        StyledTable.regions(
                                marked(Tables.read(table, TableOptions.DEFAULT, new Notices())),
                                data().siting().nameField(),
                                currency()),
                        toCrs,
                        this::inputCrs,
                        file));
    }

    public void candidates(Path file, @Nullable String toCrs) {
        fromComparison("candidates.gpkg", table -> {
            if (!Files.exists(table)) {
                throw new BadInputException(
                        "No candidate area was found. Try a smaller candidates.min_area in a new run.");
            }
            write(
                    StyledTable.candidates(marked(Tables.read(table, TableOptions.DEFAULT, new Notices())), currency()),
                    toCrs,
                    this::inputCrs,
                    file);
        });
    }

    public void sites(SiteSet sites, Path file, @Nullable String toCrs) {
        Table results = sites.results(scenario, progress, new Notices());
        Table given = sites.input();
        int own = (int) IntStream.range(0, results.columns().size())
                .takeWhile(column -> given.columns().contains(results.columns().get(column)))
                .count();
        write(
                StyledTable.sites(marked(results), own, currency()),
                toCrs,
                () -> RunCrs.ofTable(given, TableOptions.DEFAULT),
                file);
    }

    /** Writes layers as cells, classes or contours. */
    public void shapes(List<Layer> layers, ExportSpec spec, Path file) {
        data().rejectIfReplaced();
        for (Layer layer : layers) {
            if (!data().layers().contains(layer)) {
                throw new BadInputException(
                        "The run has no layer " + layer.name() + ". Choose among those in its list.");
            }
        }
        List<RasterFile> opened = new ArrayList<>();
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            try {
                List<ExportBand> bands = new ArrayList<>();
                for (Layer layer : layers) {
                    PricedLayer priced = pricing.pricedLayer(layer, scenario);
                    if (!priced.stored()) {
                        bands.add(whatIf(ExportBand.of(
                                        layer,
                                        1,
                                        currency(),
                                        (band, window) -> priced.values().read(1, window))
                                .get(0)));
                        continue;
                    }
                    boolean stale = pricing.differs(scenario) && pricing.isStale(layer);
                    Path tiff = stale ? folder.path().resolve(layer.name() + ".tif") : data().file(layer);
                    if (stale) {
                        layer(layer, tiff);
                    }
                    RasterFile raster = StoredLayers.open(tiff);
                    opened.add(raster);
                    ExportBand.of(layer, raster.bands(), currency(), raster::read)
                            .forEach(band -> bands.add(stale ? whatIf(band) : band));
                }
                LayerExport export =
                        new LayerExport(data().grid(), bands, spec, this::inputCrs, TextFile.nameOf(file), notices);
                try (Staging staging = Staging.beside(file)) {
                    staging.commit(export.write(staging, name -> true, progress).staleNames());
                }
            } finally {
                opened.forEach(RasterFile::close);
            }
        }
    }

    public void report(Path file) {
        fromComparison(SitingPipeline.REPORT, page -> copy(page, file));
    }

    public void report(SiteSet sites, Path file) {
        text(sites.report(scenario, progress, new Notices()), file);
    }

    public void layer(Layer layer, Path file) {
        data().rejectIfReplaced();
        PricedLayer pricedLayer = pricing.pricedLayer(layer, scenario);
        if (pricedLayer.stored() && pricing.differs(scenario) && pricing.isStale(layer)) {
            if (!layer.isSiting()) {
                throw new BadInputException("The run lacks the yields from which " + layer.name()
                        + " could be recomputed. Export the stored values.");
            }
            fromComparison(layer.name() + ".tif", tiff -> copy(tiff, file));
        } else if (pricedLayer.stored()) {
            copy(data().file(layer), file);
        } else {
            staged(file, target -> write(pricedLayer, target));
        }
    }

    public void scenario(Path file) {
        text(ScenarioJson.text(scenario), file);
    }

    public static void text(String content, Path file) {
        bytes(content.getBytes(StandardCharsets.UTF_8), file);
    }

    public static void bytes(byte[] content, Path file) {
        staged(file, target -> Files.write(target, content));
    }

    private static void copy(Path source, Path file) {
        staged(file, target -> {
            if (StoredLayers.isInBlocks(source)) {
                BlockVrt.open(source).join(target);
            } else {
                Files.copy(source, target);
            }
        });
    }

    private RunData data() {
        return pricing.data();
    }

    /** Passes on a file of the run's own comparison, or of a new comparison in a temporary folder. */
    private void fromComparison(String name, Consumer<Path> use) {
        data().rejectIfReplaced();
        if (data().compares() && !pricing.differs(scenario)) {
            use.accept(
                    name.endsWith(".tif")
                            ? data().run().raster(Catalogue.named(Tables.stem(name)))
                            : data().run().folder().resolve(name));
            return;
        }
        data().inputs().dem().rejectIfFailed("The land cannot be compared again without it.");
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            Path scratch = folder.path();
            SitingInputs inputs = pricing.sitingInputs(scenario);
            OutputTarget out = new OutputTarget(scratch, false);
            RunContext context = RunContext.of(progress, new Notices());
            SitingPipeline.run(data().yieldRun(), data().inputs().demPath(), inputs, out, context);
            use.accept(scratch.resolve(name));
        }
    }

    /** Under other prices, a last column names them. */
    private Table marked(Table table) {
        if (!pricing.differs(scenario)) {
            return table;
        }
        Cell changes = Cell.of(String.join(" ", pricing.changes(scenario)));
        List<Column> columns = append(table.columns(), new Column("what_if", Column.Type.TEXT));
        List<Row> rows = table.rows().stream()
                .map(row -> new Row(row.number(), append(row.cells(), changes), row.geometry()))
                .toList();
        return new Table(table.source(), columns, rows);
    }

    private ExportBand whatIf(ExportBand band) {
        return pricing.differs(scenario)
                ? band.remarked("what if " + String.join(" ", pricing.changes(scenario)))
                : band;
    }

    /** The user has already agreed to all that {@link #replaced} lists. */
    private void write(StyledTable table, @Nullable String toCrs, Supplier<OutputCrs> input, Path file) {
        String name = TextFile.nameOf(file);
        OutputCrs crs = RunCrs.orDegrees(toCrs, input, data().grid(), name, notices);
        try (Staging staging = Staging.beside(file)) {
            staging.commit(table.write(crs, staging, name, sidecar -> true, notices));
        }
    }

    private OutputCrs inputCrs() {
        return RunCrs.input(data().run(), data().grid());
    }

    private String currency() {
        return scenario.get(MoneyKeys.CURRENCY);
    }

    private static <T> List<T> append(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private void write(PricedLayer pricedLayer, Path target) throws IOException {
        record Packed(Window tile, byte[] cells, byte[] overview) {}
        Layer layer = pricedLayer.layer();
        String description = layer.bandDescriptions(1).get(0)
                + (pricing.differs(scenario) ? " (what if " + String.join(" ", pricing.changes(scenario)) + ")" : "");
        Window extent = data().extent();
        List<Window> tiles = extent.squares(GeoTiffOutput.TILE).stream()
                .map(extent::intersection)
                .toList();
        AtomicLong done = new AtomicLong();
        try (GeoTiffOutput tiff =
                new GeoTiffOutput(target, data().grid(), data().geoKeys(), List.of(description), layer.unit())) {
            Function<Window, Packed> pack = tile -> {
                float[] values = pricedLayer.values().read(1, tile);
                return new Packed(tile, GeoTiffOutput.encode(tile, values), tiff.encodeOverview(tile, values));
            };
            Workers.forThisMachine().run(tiles, pack, packed -> {
                Uncheck.run(() -> tiff.write(0, packed.tile(), packed.cells(), packed.overview()));
                progress.update(done.incrementAndGet(), tiles.size());
            });
            tiff.finish();
        }
    }

    private static void staged(Path file, IOConsumer<Path> writer) {
        String name = String.valueOf(file.getFileName());
        try (Staging staging = Staging.beside(file)) {
            try {
                writer.accept(staging.file(name));
            } catch (NoSuchFileException e) {
                throw new BadInputException(e.getFile() + " is missing from the run. Run the map again.", e);
            } catch (IOException | UncheckedIOException e) {
                throw staging.failure(e);
            }
            // A GIS would keep using the statistics and overviews of the file that this replaces.
            staging.commit(List.of(name + ".aux.xml", name + ".ovr"));
        }
    }
}
