package org.involute.asymptotics;

import java.util.List;
import org.involute.run.Stable;

/**
 * The predicted continuation of a sequence.
 *
 * @param method in a sentence, where the predictions come from
 */
@Stable
public record Extension(List<Prediction> predictions, String method) {
    public Extension {
        predictions = List.copyOf(predictions);
    }
}
