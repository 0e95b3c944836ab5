package org.tiltmap.desktop.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.run.CellValues;
import org.tiltmap.desktop.model.whatif.PricedLayer;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.Ramp;
import org.tiltmap.layers.render.map.ColourScale;

class ViewportTest {
    @Property(seed = "1")
    void zoomingKeepsTheCellUnderThePointer(
            @ForAll @DoubleRange(min = 0.01, max = 100) double zoom,
            @ForAll @DoubleRange(max = 800) double x,
            @ForAll @DoubleRange(max = 600) double y,
            @ForAll boolean southUp) {
        Viewport before = new Viewport(300, 200, 1.7, southUp ? -1.3 : 1.3, 800, 600);
        Viewport after = before.zoomed(zoom, x, y);
        assertThat(after.column(x)).isCloseTo(before.column(x), within(1e-6));
        assertThat(after.row(y)).isCloseTo(before.row(y), within(1e-6));
    }

    @Property(seed = "1", tries = 30)
    void eachPixelShowsTheCellUnderIt(@ForAll @DoubleRange(min = 0.02, max = 9) double zoom, @ForAll boolean southUp) {
        Window extent = new Window(0, 0, 3001, 2003);
        CellValues stripes = (step, window) -> {
            float[] classes = new float[window.cells()];
            for (int cell = 0; cell < classes.length; cell++) {
                classes[cell] = 1
                        + Math.floorMod(
                                window.column() + cell % window.width() + 2 * (window.row() + cell / window.width()),
                                5);
            }
            return classes;
        };
        Layer zone = Catalogue.named("zone");
        Viewport view = new Viewport(2815.3, 250.7, zoom, southUp ? -1.2 : 1.2, 300, 200);
        BufferedImage image = ImageTransfer.canvas(view, 2, null);
        new CellPainter(extent)
                .paint(
                        image,
                        view,
                        new LayerStyle(
                                new PricedLayer(zone, stripes, Scenario.DEFAULT, true),
                                new ColourScale(zone, 0, 1),
                                "",
                                null),
                        null);
        for (int pixel = 0; pixel < 600 * 400; pixel += 997) {
            int column = (int) Math.floor(2815.3 + ((pixel % 600 + 0.5) / 2 - 150) / zoom);
            int row = (int) Math.floor(250.7 + ((pixel / 600 + 0.5) / 2 - 100) / zoom / view.aspect());
            boolean inside = column >= 0 && column < 3001 && row >= 0 && row < 2003;
            assertThat(image.getRGB(pixel % 600, pixel / 600) & 0xffffff)
                    .isEqualTo(
                            inside
                                    ? Ramp.CLASSES.classRgb(1 + (column / view.step() + 2 * (row / view.step())) % 5)
                                    : 0xe9eef2);
        }
    }

    @Test
    void aNarrowMapStandsClearOfTheLegendAndAWideOneStaysInSight() {
        Viewport pane = new Viewport(0, 0, 1, 1, 800, 500);
        Rectangle2D narrow = new Rectangle2D.Double(0, 0, 80, 100);
        assertThat(pane.fitting(narrow, 1).clearing(narrow, 250, 110).x(0)).isCloseTo(250, within(1e-9));
        Rectangle2D wide = new Rectangle2D.Double(0, 0, 150, 100);
        assertThat(pane.fitting(wide, 1).clearing(wide, 250, 110).x(150)).isBetween(776.0, 800.0);
    }
}
