package com.iorga.ivif.ja.numbers;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.view.Properties;
import jakarta.persistence.PrePersist;
import java.lang.reflect.Field;

/** Listens to an entity that has a numbered field, whichever screen, service or cascade stores its records. */
public class NewNumbers {

    @PrePersist
    public void give(Object entity) {
        for (Field field : Properties.fieldsOf(entity.getClass())) {
            Numbered numbered = field.getAnnotation(Numbered.class);
            if (numbered != null && !(numbered.optional() && Properties.get(entity, field.getName()) != null)) {
                Properties.set(entity, field.getName(), Beans.get(Numbers.class).next(numbered));
            }
        }
    }
}
