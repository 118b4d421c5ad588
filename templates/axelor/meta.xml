<domain-models xmlns="http://axelor.com/xml/ns/domain-models">
    <module name="meta" package="com.axelor.meta.db"/>

    <entity name="MetaFile" table="META_FILE">
        <string name="fileName" required="true" namecolumn="true"/>
        <string name="filePath"/>
        <string name="fileType"/>
        <long name="fileSize"/>
        <string name="description" multiline="true"/>
        <binary name="content"/>
    </entity>

    <entity name="MetaAttachment" table="META_ATTACHMENT">
        <string name="objectName" required="true"/>
        <long name="objectId" required="true"/>
        <many-to-one name="metaFile" ref="MetaFile" required="true"/>
    </entity>

    <entity name="MetaModule" table="META_MODULE">
        <string name="name" required="true" unique="true"/>
        <string name="title"/>
        <string name="description" large="true"/>
    </entity>

    <entity name="MetaModel" table="META_MODEL">
        <string name="name" required="true"/>
        <string name="packageName" required="true"/>
        <string name="fullName"/>
        <string name="tableName"/>
        <one-to-many name="metaFields" ref="MetaField" mappedBy="metaModel"/>
    </entity>

    <entity name="MetaField" table="META_FIELD">
        <string name="name" required="true"/>
        <string name="label"/>
        <string name="typeName" required="true"/>
        <string name="packageName"/>
        <string name="relationship"/>
        <string name="mappedBy"/>
        <many-to-one name="metaModel" ref="MetaModel"/>
    </entity>

    <entity name="MetaView" table="META_VIEW">
        <string name="name" required="true"/>
        <string name="title" required="true" namecolumn="true"/>
        <string name="type" required="true"/>
        <string name="model"/>
        <string name="module"/>
        <string name="xmlId" unique="true"/>
        <string name="xml" large="true"/>
    </entity>

    <entity name="MetaAction" table="META_ACTION">
        <string name="name" required="true"/>
        <string name="type" required="true"/>
        <string name="model"/>
        <string name="module"/>
        <string name="xmlId" unique="true"/>
        <string name="xml" large="true"/>
    </entity>

    <entity name="MetaMenu" table="META_MENU">
        <string name="name" required="true"/>
        <string name="title" required="true" namecolumn="true"/>
        <string name="icon"/>
        <string name="module"/>
        <string name="xmlId" unique="true"/>
        <integer name="order" column="order_seq"/>
        <many-to-one name="parent" ref="MetaMenu"/>
        <many-to-one name="action" ref="MetaAction"/>
    </entity>

    <entity name="MetaSelect" table="META_SELECT">
        <string name="name" required="true"/>
        <string name="module"/>
        <one-to-many name="items" ref="MetaSelectItem" mappedBy="select"/>
    </entity>

    <entity name="MetaSelectItem" table="META_SELECT_ITEM">
        <string name="title" required="true" namecolumn="true"/>
        <string name="value" required="true"/>
        <integer name="order" column="order_seq"/>
        <many-to-one name="select" ref="MetaSelect" column="select_id" required="true"/>
    </entity>

    <entity name="MetaJsonModel" table="META_JSON_MODEL">
        <string name="name" required="true" unique="true"/>
        <string name="title" required="true" namecolumn="true"/>
        <one-to-many name="fields" ref="MetaJsonField" mappedBy="jsonModel"/>
    </entity>

    <entity name="MetaJsonField" table="META_JSON_FIELD">
        <string name="name" required="true"/>
        <string name="title"/>
        <string name="type" column="type_name" required="true"/>
        <string name="model" column="model_name"/>
        <string name="modelField"/>
        <string name="targetModel"/>
        <integer name="sequence"/>
        <many-to-one name="jsonModel" ref="MetaJsonModel"/>
    </entity>

    <entity name="MetaJsonRecord" table="META_JSON_RECORD">
        <string name="name" namecolumn="true"/>
        <string name="jsonModel" required="true"/>
        <string name="attrs" large="true"/>
    </entity>

    <entity name="MetaPermission" table="META_PERMISSION">
        <string name="name" required="true" unique="true"/>
        <string name="object" required="true"/>
        <boolean name="active" default="true"/>
        <one-to-many name="rules" ref="MetaPermissionRule" mappedBy="metaPermission"/>
    </entity>

    <entity name="MetaPermissionRule" table="META_PERMISSION_RULE">
        <string name="field" required="true"/>
        <boolean name="canRead"/>
        <boolean name="canWrite"/>
        <boolean name="canExport"/>
        <many-to-one name="metaPermission" ref="MetaPermission" required="true"/>
    </entity>

    <entity name="MetaSequence" table="META_SEQUENCE">
        <string name="name" required="true" unique="true"/>
        <string name="prefix"/>
        <string name="suffix"/>
        <integer name="padding"/>
        <integer name="increment" column="increment_by" default="1"/>
        <long name="next" column="next_value" default="1"/>
    </entity>

    <entity name="MetaSchedule" table="META_SCHEDULE">
        <string name="name" required="true" unique="true"/>
        <string name="description"/>
        <string name="job" required="true"/>
        <string name="cron" required="true"/>
        <boolean name="active"/>
        <one-to-many name="params" ref="MetaScheduleParam" mappedBy="schedule"/>
    </entity>

    <entity name="MetaScheduleParam" table="META_SCHEDULE_PARAM">
        <string name="name"/>
        <string name="value"/>
        <many-to-one name="schedule" ref="MetaSchedule" required="true"/>
    </entity>

    <entity name="MetaTranslation" table="META_TRANSLATION" logUpdates="false">
        <string name="key" column="message_key" required="true" max="1024"/>
        <string name="message" column="message_value" max="1024"/>
        <string name="language" required="true"/>
    </entity>

    <entity name="MetaFilter" table="META_FILTER">
        <string name="name" required="true"/>
        <string name="title" required="true"/>
        <string name="filterView"/>
        <many-to-one name="user" ref="com.axelor.auth.db.User" column="user_id"/>
    </entity>

    <entity name="MetaTheme" table="META_THEME">
        <string name="name" required="true"/>
        <string name="label"/>
    </entity>
</domain-models>
