<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content">

    <LinearLayout
        android:layout_width="match_parent" android:layout_height="wrap_content"
        android:orientation="vertical" android:paddingHorizontal="20dp" android:paddingTop="8dp">

        <LinearLayout android:id="@+id/form_fields"
            android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" />

        <TextView android:id="@+id/form_error"
            android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingHorizontal="4dp"
            android:textColor="@color/app_error" android:accessibilityLiveRegion="polite" />
    </LinearLayout>
</ScrollView>
