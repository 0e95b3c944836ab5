package org.tiltmap.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static final Message NO_CRS = Message.of("a.shp has no CRS.")
            .remedy("Name it with ", Setting.CRS, ".", "Save it with one.")
            .remedy("Or use ", Setting.SKIP_BAD_ROWS, ".");

    @Test
    void eachFrontEndGetsOnlyTheRemediesThatItOffers() {
        assertThat(NO_CRS.in(setting -> Optional.of("the switch").filter(name -> setting == Setting.CRS)))
                .isEqualTo("a.shp has no CRS. Name it with the switch.");
        assertThat(NO_CRS.in(Wording.STORED)).isEqualTo("a.shp has no CRS. Save it with one.");
    }

    @Test
    void remediesSurviveContextAndCanBeRedirected() {
        Message inRow = new BadInputException(NO_CRS).withContext("Row 3: ").message();
        Message redirected = inRow.replacing(
                Setting.CRS, Message.EMPTY.remedy("Use ", new Term.ScenarioKey("climate.crs", "EPSG:4326"), "."));
        assertThat(inRow.refersTo(Setting.CRS)).isTrue();
        assertThat(redirected.refersTo(Setting.CRS)).isFalse();
        assertThat(redirected.refersTo(new Term.ScenarioKey("climate.crs", ""))).isTrue();
        assertThat(redirected.in(Wording.STORED)).isEqualTo("Row 3: a.shp has no CRS. Use climate.crs=EPSG:4326.");
    }

    @Test
    void aNoticeReadBackFromAFileIsNotReportedAgain() {
        List<Message> heard = new ArrayList<>();
        Notices notices = new Notices(heard::add);
        notices.add(NO_CRS);
        notices.add(notices.all().get(0));
        assertThat(heard).containsExactly(NO_CRS);
    }
}
