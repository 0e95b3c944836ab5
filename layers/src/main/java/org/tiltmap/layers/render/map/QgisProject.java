package org.tiltmap.layers.render.map;

import static org.tiltmap.layers.render.map.GisStyles.escaped;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.crs.OutputCrs;

/**
 * A QGIS project: a tree of styled layers, with paths relative to its own folder.
 *
 * @param view the area to show first, in the project's CRS
 * @param groups from the top of the map down
 */
public record QgisProject(String title, OutputCrs crs, Envelope view, List<Group> groups) {
    public record Group(String title, List<Entry> entries) {}

    /**
     * @param path a GeoTIFF or a shapefile, with forward slashes
     * @param qml its style, as {@link GisStyles} or {@link VectorStyles} wrote it
     */
    public record Entry(String title, String path, OutputCrs crs, String qml, boolean visible) {}

    /** A .qgz file, which is a zip of the project's XML. The same project gives the same bytes. */
    public byte[] qgz() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("project.qgs");
            entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
            zip.putNextEntry(entry);
            zip.write(xml().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private String xml() {
        StringBuilder tree = new StringBuilder();
        StringBuilder layers = new StringBuilder();
        for (Group group : groups) {
            tree.append(Text.format(
                    "    <layer-tree-group name=\"%s\" checked=\"Qt::Checked\" expanded=\"1\">\n",
                    escaped(group.title())));
            for (Entry entry : group.entries()) {
                // QGIS takes an identifier of ten characters or fewer for none.
                String id = "tiltmap_layer_" + entry.path().replaceAll("\\W", "_");
                tree.append(Text.format(
                        "      <layer-tree-layer id=\"%s\" name=\"%s\" source=\"./%s\" providerKey=\"%s\" checked=\"%s\" expanded=\"%d\"/>\n",
                        id,
                        escaped(entry.title()),
                        escaped(entry.path()),
                        provider(entry),
                        entry.visible() ? "Qt::Checked" : "Qt::Unchecked",
                        entry.visible() ? 1 : 0));
                layers.append(layer(id, entry));
            }
            tree.append("    </layer-tree-group>\n");
        }
        String edges = Text.format(
                "<xmin>%s</xmin><ymin>%s</ymin><xmax>%s</xmax><ymax>%s</ymax>",
                Text.number(view.getMinX()),
                Text.number(view.getMinY()),
                Text.number(view.getMaxX()),
                Text.number(view.getMaxY()));
        return Text.format(
                """
    <!DOCTYPE qgis>
    <qgis projectname="%1$s" version="3.22.0">
      <title>%1$s</title>
      <projectCrs>%2$s</projectCrs>
      <layer-tree-group>
    %3$s  </layer-tree-group>
      <mapcanvas name="theMapCanvas">
        <extent>%4$s</extent>
        <destinationsrs>%2$s</destinationsrs>
      </mapcanvas>
      <projectlayers>
    %5$s  </projectlayers>
      <properties>
        <Paths><Absolute type="bool">false</Absolute></Paths>
        <SpatialRefSys><ProjectionsEnabled type="int">1</ProjectionsEnabled></SpatialRefSys>
        <Measure><Ellipsoid type="QString">EPSG:7030</Ellipsoid></Measure>
      </properties>
      <ProjectViewSettings>
        <DefaultViewExtent xmin="%6$s" ymin="%7$s" xmax="%8$s" ymax="%9$s">%2$s</DefaultViewExtent>
      </ProjectViewSettings>
    </qgis>
    """,
                escaped(title),
                reference(crs),
                tree,
                edges,
                layers,
                Text.number(view.getMinX()),
                Text.number(view.getMinY()),
                Text.number(view.getMaxX()),
                Text.number(view.getMaxY()));
    }

    /** A layer in a project has the same elements as its style, after those that say where it is. */
    private static String layer(String id, Entry entry) {
        String qml = entry.qml();
        String style = qml.substring(qml.indexOf('>', qml.indexOf("<qgis")) + 1, qml.lastIndexOf("</qgis>"));
        return Text.format(
                """
    <maplayer type="%s" labelsEnabled="%d">
      <id>%s</id>
      <datasource>./%s</datasource>
      <layername>%s</layername>
      <srs>%s</srs>
      <provider encoding="UTF-8">%s</provider>%s</maplayer>
    """,
                isRaster(entry) ? "raster" : "vector",
                style.contains("<labeling") ? 1 : 0,
                id,
                escaped(entry.path()),
                escaped(entry.title()),
                reference(entry.crs()),
                provider(entry),
                style);
    }

    private static boolean isRaster(Entry entry) {
        return entry.path().endsWith(".tif") || entry.path().endsWith(".vrt");
    }

    private static String provider(Entry entry) {
        return isRaster(entry) ? "gdal" : "ogr";
    }

    /** QGIS reads the code only beside a number of its own list, whose value it then ignores. */
    private static String reference(OutputCrs crs) {
        String definition = crs.epsgCode() == 0
                ? "<wkt>" + escaped(crs.wkt()) + "</wkt>"
                : "<srsid>1</srsid><authid>EPSG:" + crs.epsgCode() + "</authid>";
        return "<spatialrefsys>" + definition + "</spatialrefsys>";
    }
}
