<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content"
    android:gravity="center_vertical" android:padding="24dp">

    <ProgressBar android:layout_width="40dp" android:layout_height="40dp" />

    <TextView
        android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginStart="20dp"
        android:text="@string/working" android:textSize="16sp" android:textColor="@color/app_text" />
</LinearLayout>
