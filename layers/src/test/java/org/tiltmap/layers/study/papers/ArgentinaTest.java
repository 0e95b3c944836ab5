package org.tiltmap.layers.study.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ArgentinaTest {
    @Test
    void theOrderingsAgreeAndEveryFigureStatesThatTheWeatherIsUnpublished() {
        List<ComparedFigure> figures = new Argentina().figures();
        assertThat(figures).allMatch(figure -> figure.reason().contains("unpublished"));
        assertThat(figures)
                .filteredOn(figure -> figure.item().matches(".*(best fixed case|nine cases by energy)"))
                .hasSize(6)
                .allMatch(ComparedFigure::agrees);
    }
}
