package org.jiaolu.web;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Text;
import org.jiaolu.web.view.FaultView;
import org.jiaolu.web.view.ViolationView;

/** A request that is not carried out. Nothing has changed. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final HttpStatus status;
    private final transient Body body;

    /** @param code a word for programs, which never changes */
    record Body(String code, Text message, List<FaultView> faults, List<ViolationView> breaks) {}

    private Refusal(HttpStatus status, Body body) {
        super(body.message().en());
        this.status = status;
        this.body = body;
    }

    Refusal(HttpStatus status, String code, Text message) {
        this(status, new Body(code, message, List.of(), List.of()));
    }

    static Refusal badRequest(Text message) {
        return new Refusal(HttpStatus.BAD_REQUEST, "bad_request", message);
    }

    static Refusal badInput(BadInputException cause) {
        return badInput(cause.faults().stream().map(FaultView::of).toList()).causedBy(cause);
    }

    static Refusal badInput(List<FaultView> faults) {
        Text message = Text.of("This cannot be done as asked.", "无法按要求执行。");
        return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, new Body("bad_input", message, faults, List.of()));
    }

    static Refusal breaksRules(Text edit, List<ViolationView> breaks) {
        Text message = Text.of("{0}: this breaks a rule", "{0}：会造成违规", edit);
        return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, new Body("breaks_rules", message, List.of(), breaks));
    }

    static Refusal conflict(String code, Text message) {
        return new Refusal(HttpStatus.CONFLICT, code, message);
    }

    /** What the planner is told of anything that was thrown. Faults of the input are kept apart from our own. */
    static Refusal of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof BadInputException badInput) {
            return badInput(badInput);
        }
        Text message;
        if (failure instanceof OutOfMemoryError) {
            message = Text.of(
                    "Jiaolu ran out of memory. Start it with more, such as java -Xmx4g -jar jiaolu.jar serve.",
                    "内存不足。请以更大的内存启动，如 java -Xmx4g -jar jiaolu.jar serve。");
        } else if (failure instanceof IOException) {
            message = Text.of(
                    "A file could not be read or written ({0}). See that the disk has room.",
                    "无法读写文件（{0}）。请检查磁盘空间。", String.valueOf(failure.getMessage()));
        } else {
            message = Text.of(
                    "Jiaolu itself failed ({0}). Your work is saved as it was.",
                    "Jiaolu 程序自身出错（{0}）。此前的工作已保存。", failure.toString());
            if (System.getenv("JIAOLU_DEBUG") != null) {
                failure.printStackTrace(System.err);
            }
        }
        return new Refusal(HttpStatus.INTERNAL_SERVER_ERROR, "failed", message).causedBy(failure);
    }

    Refusal causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }

    HttpStatus status() {
        return status;
    }

    Body body() {
        return body;
    }
}
