package com.iorga.ivif.ja.values;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;

/** A file with its name and its media type, either of which may be null. */
public record StoredFile(byte[] content, String name, String type) {

    private static final int MAX_LENGTH = 255;
    private static final String TOKEN = "[\\w!#$&^.+-]+";
    private static final Pattern MEDIA_TYPE =
            Pattern.compile(TOKEN + "/" + TOKEN + "(; ?" + TOKEN + "=" + TOKEN + ")*");

    /** From {@code {"name": …, "type": …, "data": base64}}, or from base64 alone. Throws {@link InvalidValue}. */
    public static StoredFile fromJson(JsonNode json) {
        String name = textOf(json.path("name"));
        String type = textOf(json.path("type"));
        if (name != null && (name.length() > MAX_LENGTH || name.chars().anyMatch(Character::isISOControl))) {
            throw new InvalidValue(t("must have a name of at most {0} printable characters", MAX_LENGTH));
        }
        if (type != null && !isMediaType(type)) {
            throw new InvalidValue(t("must have a type such as application/pdf"));
        }
        return new StoredFile((byte[]) Types.BINARY.fromJson(json), name, type);
    }

    public static boolean isMediaType(String text) {
        return text.length() <= MAX_LENGTH && MEDIA_TYPE.matcher(text).matches();
    }

    private static String textOf(JsonNode json) {
        return json.asText("").isEmpty() ? null : (String) Types.STRING.fromJson(json);
    }
}
