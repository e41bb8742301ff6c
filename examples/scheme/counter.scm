; Each counter keeps a frame of its own.
(define (make-counter)
  (let ((n 0))
    (lambda () (set! n (+ n 1)) n)))

(define a (make-counter))
(define b (make-counter))
(list (a) (a) (b) (a))
