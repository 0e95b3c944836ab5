package org.tiltmap.layers.study.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ArgentinaTest {
    @Test
    void theOrderingsAndTheSeasonalCasesShareAgree() {
        List<ComparedFigure> figures = new Argentina().figures();
        assertThat(figures)
                .filteredOn(figure -> figure.item().contains("case 5 over 6"))
                .allMatch(ComparedFigure::agrees)
                .extracting(figure -> figure.published().toString())
                .containsExactly("0.961", "0.953", "0.968");
        assertThat(figures)
                .filteredOn(figure -> figure.item().matches(".*(best fixed case|nine cases by energy)"))
                .hasSize(6)
                .allMatch(ComparedFigure::agrees);
    }
}
