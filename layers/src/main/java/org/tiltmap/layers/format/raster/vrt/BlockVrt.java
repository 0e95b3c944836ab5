package org.tiltmap.layers.format.raster.vrt;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.format.raster.BandInfo;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.Thinning;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.format.raster.tiff.LayerRaster;
import org.tiltmap.layers.format.raster.tiff.LayerTiff;

/** A run's layer as a VRT over blocks, which are GeoTIFFs that Tiltmap wrote. It is read with the blocks' overviews, and a block is open only while it is read, since a continent has thousands. */
public final class BlockVrt implements LayerRaster {
    /** @param file its path from the VRT's folder */
    public record Block(String file, Window cells) {}

    private record Placed(String name, Grid grid, List<BandInfo> infos, GeoKeys geoKeys, BlockVrt cells)
            implements RasterFile {
        @Override
        public float[] readInside(int band, Window window) {
            return cells.read(band, 1, window);
        }
    }

    private static final String SOURCE = """
    <SimpleSource>
      <SourceFilename relativeToVRT="1">%s</SourceFilename>
      <SourceBand>%d</SourceBand>
      <SourceProperties RasterXSize="%5$d" RasterYSize="%6$d" DataType="Float32"
        BlockXSize="%7$d" BlockYSize="%7$d"/>
      <SrcRect xOff="0" yOff="0" xSize="%5$d" ySize="%6$d"/>
      <DstRect xOff="%3$d" yOff="%4$d" xSize="%5$d" ySize="%6$d"/>
    </SimpleSource>
    """.indent(4);

    private final Path path;
    private final Window extent;
    private final Map<Window, Path> blocks = new LinkedHashMap<>();
    private final Path first;
    private final long firstModified;
    private final int bands;
    private final double cellAspect;
    private final Set<Integer> steps;

    private BlockVrt(Path path) throws IOException {
        this.path = path;
        VrtElement root = VrtElement.root(path);
        this.extent = new Window(0, 0, (int) root.attribute("rasterXSize"), (int) root.attribute("rasterYSize"));
        for (VrtElement band : root.children("VRTRasterBand").stream().limit(1).toList()) {
            for (VrtElement source : band.sources()) {
                for (VrtElement box : source.children("DstRect")) {
                    blocks.put(
                            new Window(
                                    (int) box.attribute("xOff"),
                                    (int) box.attribute("yOff"),
                                    (int) box.attribute("xSize"),
                                    (int) box.attribute("ySize")),
                            source.sourceFile());
                }
            }
        }
        this.first = blocks.entrySet().stream()
                .filter(block -> block.getKey().column() == 0 && block.getKey().row() == 0)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new IOException("its first block is not listed"));
        this.firstModified = first.toFile().lastModified();
        try (LayerTiff tiff = LayerTiff.open(first)) {
            this.bands = tiff.bands();
            this.cellAspect = tiff.cellAspect();
            this.steps = Stream.iterate(1, step -> step <= GeoTiffOutput.TILE, step -> 2 * step)
                    .filter(tiff::stores)
                    .collect(Collectors.toSet());
        }
    }

    public static BlockVrt open(Path path) {
        try {
            return new BlockVrt(path);
        } catch (IOException e) {
            throw new BadInputException(path + " is missing or damaged. Copy it again, or run the map again.", e);
        }
    }

    /**
     * The text of a VRT. A cell that no block covers is nodata.
     *
     * @param blocks each starts on a tile's corner. One must hold the first cell, since the layer's CRS is read from it
     */
    public static String text(Grid grid, List<String> descriptions, String unit, List<Block> blocks) {
        OutputCrs crs = OutputCrs.of(grid.crs());
        AffineTransform t = grid.cellToWorld();
        String terms = DoubleStream.of(
                        t.getTranslateX(),
                        t.getScaleX(),
                        t.getShearX(),
                        t.getTranslateY(),
                        t.getShearY(),
                        t.getScaleY())
                .mapToObj(Double::toString)
                .collect(Collectors.joining(", "));
        StringBuilder xml = new StringBuilder(
                Text.format("<VRTDataset rasterXSize=\"%d\" rasterYSize=\"%d\">\n", grid.width(), grid.height()));
        xml.append(element(
                        "  ", "SRS", crs.isProjected() && crs.epsgCode() != 0 ? "EPSG:" + crs.epsgCode() : crs.wkt()))
                .append(element("  ", "GeoTransform", terms));
        for (int band = 1; band <= descriptions.size(); band++) {
            xml.append("  <VRTRasterBand dataType=\"Float32\" band=\"" + band + "\">\n")
                    .append(element("    ", "Description", descriptions.get(band - 1)))
                    .append(element("    ", "NoDataValue", Text.number(GeoTiffOutput.NODATA)))
                    .append(element("    ", "UnitType", unit));
            for (Block block : blocks) {
                Window at = block.cells();
                xml.append(Text.format(
                        SOURCE,
                        block.file(),
                        band,
                        at.column(),
                        at.row(),
                        at.width(),
                        at.height(),
                        GeoTiffOutput.TILE));
            }
            xml.append("  </VRTRasterBand>\n");
        }
        return xml.append("</VRTDataset>\n").toString();
    }

    /** With its place on the earth, which is exactly that of the same layer in one GeoTIFF. */
    public RasterFile placed() {
        try (RasterFile block = RasterFile.open(first)) {
            Grid grid = new Grid(
                    extent.width(),
                    extent.height(),
                    block.grid().cellToWorld(),
                    block.grid().crs());
            return new Placed(path.toString(), grid, block.infos(), block.geoKeys(), this);
        }
    }

    /** Writes all its cells as one GeoTIFF. */
    public void join(Path target) throws IOException {
        RasterFile layer = placed();
        try (GeoTiffOutput tiff = new GeoTiffOutput(
                target,
                layer.grid(),
                layer.geoKeys(),
                layer.infos().stream().map(BandInfo::description).toList(),
                layer.info(0).unit())) {
            for (Window square : extent.squares(GeoTiffOutput.TILE)) {
                Window tile = square.intersection(extent);
                for (int band = 0; band < bands; band++) {
                    float[] values = read(band, 1, tile);
                    tiff.write(band, tile, GeoTiffOutput.encode(tile, values), tiff.encodeOverview(tile, values));
                }
            }
            tiff.finish();
        }
    }

    @Override
    public Window extent() {
        return extent;
    }

    @Override
    public int bands() {
        return bands;
    }

    @Override
    public boolean stores(int step) {
        return steps.contains(step);
    }

    @Override
    public double cellAspect() {
        return cellAspect;
    }

    @Override
    public float[] read(int band, int step, Window window) {
        float[] values = window.nodataArray();
        blocks.forEach((cells, file) -> {
            Window picked = Thinning.of(cells, step);
            Window shared = picked.intersection(window);
            if (!shared.isEmpty()) {
                shared.copy(
                        read(file, cells, band, step, shared.shifted(-picked.column(), -picked.row())), window, values);
            }
        });
        if (first.toFile().lastModified() != firstModified) {
            throw new BadInputException(path + " has been replaced or moved since it was opened. Open it again.");
        }
        return values;
    }

    @Override
    public void close() {}

    /** A small block at the map's edge has fewer overviews than the others. */
    private static float[] read(Path file, Window cells, int band, int step, Window window) {
        try (LayerTiff tiff = LayerTiff.open(file)) {
            if (tiff.extent().width() != cells.width() || tiff.extent().height() != cells.height()) {
                throw new BadInputException(file + " no longer fits its place in the layer. Run the map again.");
            }
            int stored = step;
            while (!tiff.stores(stored)) {
                stored /= 2;
            }
            int ratio = step / stored;
            Window finer = new Window(
                    ratio * window.column(), ratio * window.row(), ratio * window.width(), ratio * window.height());
            float[] values = tiff.read(band, stored, finer);
            return ratio == 1 ? values : Thinning.of(finer, values, ratio);
        }
    }

    private static String element(String indent, String name, String text) {
        return indent + "<" + name + ">"
                + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</" + name + ">\n";
    }
}
