; Each counter keeps a frame of its own.
(define (counter)
  (let ((n 0))
    (lambda () (set! n (+ n 1)) n)))

(define a (counter))
(define b (counter))
(list (a) (a) (b) (a))
