package shop;

import java.util.List;

class Shelf {
    int longerThanTwenty;
}
