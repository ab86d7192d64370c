<?xml version="1.0" encoding="utf-8"?>
<!-- From Android 12, allowBackup="false" alone does not stop the transfer to a new phone. -->
<data-extraction-rules>
    <device-transfer>
        <exclude domain="root" />
        <exclude domain="file" />
        <exclude domain="sharedpref" />
        <exclude domain="device_root" />
        <exclude domain="device_file" />
        <exclude domain="device_sharedpref" />
    </device-transfer>
</data-extraction-rules>
