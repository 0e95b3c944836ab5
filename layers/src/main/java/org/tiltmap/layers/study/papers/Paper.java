package org.tiltmap.layers.study.papers;

import java.util.List;
import org.tiltmap.layers.render.chart.XyChart;

/** A publication whose figures Tiltmap recomputes. {@link Papers} lists them. */
public interface Paper {
    /** The word by which users choose it. */
    String id();

    /** Authors, year and DOI or title. */
    String citation();

    /** What is computed, and what stands in for inputs that the paper does not give. */
    String setup();

    List<ComparedFigure> figures();

    /** The paper's main plots, drawn from the product's own results. */
    default List<Plot> plots() {
        return List.of();
    }

    /** @param caption names the paper's figure */
    record Plot(XyChart chart, String caption) {}
}
