package org.jiaolu.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jiaolu.text.Text;
import org.jiaolu.web.work.VariantChange;
import org.jiaolu.web.work.Work;
import org.jspecify.annotations.Nullable;

/** Copies, renames, deletes and opens the variants of the open work. */
final class VariantRoutes {
    private static final int LONGEST_NAME = 60;

    private final OpenWork openWork;

    /** @param variant null for the open one */
    record Order(
            @Nullable String action,
            @Nullable Integer variant,
            @Nullable String name) {}

    VariantRoutes(OpenWork openWork) {
        this.openWork = openWork;
    }

    void change(Context request) throws IOException {
        Order order = Requests.body(request, Order.class);
        openWork.changeVariants(Requests.seen(request), work -> {
            int variant = Objects.requireNonNullElse(order.variant(), work.open());
            if (variant < 0 || variant >= work.variants().size()) {
                throw Requests.malformed("variant");
            }
            return switch (String.valueOf(order.action())) {
                case "copy" -> new VariantChange(VariantChange.Kind.COPY, variant, name(order, work, -1));
                case "rename" -> new VariantChange(VariantChange.Kind.RENAME, variant, name(order, work, variant));
                case "open" -> new VariantChange(VariantChange.Kind.OPEN, variant, null);
                case "delete" -> {
                    if (work.variants().size() == 1) {
                        throw Refusal.badRequest(Text.of("The only variant cannot be deleted.", "不能删除唯一的方案。"));
                    }
                    yield new VariantChange(VariantChange.Kind.DELETE, variant, null);
                }
                default -> throw Requests.malformed("action");
            };
        });
    }

    /** @param own the variant that may have this name already */
    private static Text name(Order order, Work work, int own) {
        String name = StringUtils.normalizeSpace(Objects.requireNonNullElse(order.name(), ""));
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw Refusal.badRequest(Text.of("Give a name of 1 to {0} letters.", "请填写名称，最多 {0} 个字。", LONGEST_NAME));
        }
        if (work.variantNamed(name).filter(namesake -> namesake != own).isPresent()) {
            throw Refusal.badRequest(Text.of("Another variant is named {0}.", "已有名为“{0}”的方案。", name));
        }
        return Text.verbatim(name);
    }
}
