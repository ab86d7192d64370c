<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="@color/app_card" />
    <stroke android:width="1.5dp" android:color="@color/app_accent" />
    <corners android:radius="24dp" />
</shape>
