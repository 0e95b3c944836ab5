package org.tiltmap.layers.study.papers;

import java.util.List;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;

/** The papers that can be compared, and the known optima on which their optimisers are tested. */
public final class Papers {
    private Papers() {}

    public static List<Paper> all() {
        return List.of(new Algeria(), new Yazd(), new Surat(), new Argentina(), new Istanbul(), new StandardOptima());
    }

    public static Paper named(String id) {
        List<String> ids = all().stream().map(Paper::id).toList();
        return all().stream()
                .filter(paper -> paper.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no paper " + id + "." + Text.suggestion(id, ids)
                        + " Choose from " + String.join(", ", ids) + "."));
    }
}
