package org.tiltmap.layers.study.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ArgentinaTest {
    @Test
    void theOrderingsAgreeAndEveryFindingOwnsUpToTheWeather() {
        List<ComparedFigure> findings = new Argentina().findings();
        assertThat(findings).allMatch(finding -> finding.reason().contains("unpublished"));
        assertThat(findings)
                .filteredOn(finding -> finding.item().matches(".*(best fixed case|nine cases by energy)"))
                .hasSize(6)
                .allMatch(ComparedFigure::agrees);
    }
}
