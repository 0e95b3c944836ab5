package org.tiltmap.desktop.controls;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;

class FieldWordingTest {
    @Test
    void aRemedyNamesTheFieldOrIsLeftOut() {
        Message message = Message.of("--out.csv exists.")
                .remedy("Choose another place with ", Setting.OUT, ".")
                .remedy("Or use ", Setting.OVERWRITE, ".")
                .remedy("If it is sea, use ", YieldKeys.SEA.term("0"), ".");
        assertThat(Labels.errorText(new BadInputException(message)))
                .isEqualTo(
                        "--out.csv exists. Choose another place with \u201cSave in\u201d. If it is sea, use the field terrain.sea, set to 0.");
    }

    @Test
    void bothRemediesForMemorySuggestTheSameHeap() {
        assertThat(Labels.errorText(new OutOfMemoryError())).contains("JAVA_OPTS=-Xmx6g");
        assertThat(FieldWording.INSTANCE.setting(Setting.HEAP).orElseThrow()).contains("JAVA_OPTS=-Xmx6g");
    }
}
