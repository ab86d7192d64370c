<?xml version="1.0" encoding="utf-8"?>
<lint>
    <!-- Tests choose their own level, play the system's part, and show text to nobody. -->
    <issue id="NewApi,InlinedApi,PrivateApi,QueryPermissionsNeeded,SetTextI18n,WrongCall">
        <ignore regexp="src/test/" />
    </issue>
</lint>
